import { expect, type Locator, type Page } from '@playwright/test';
import { AppWindow } from './window.ts';

export class SummaryPage {
  readonly page: Page;
  readonly totals: Locator;
  readonly empty: Locator;

  constructor(page: Page) {
    this.page = page;
    this.totals = page.getByRole('table', { name: 'Totals' });
    this.empty = page.getByText('Nothing to add up');
  }

  open(): Promise<void> {
    return new AppWindow(this.page).goTo('Summary');
  }

  /** A line's figures: the family's, then each person's. */
  figures(line: string): Locator {
    const name = this.page.getByRole('rowheader', { name: line, exact: true });
    return this.totals.getByRole('row').filter({ has: name }).getByRole('cell');
  }

  /** Such as `{ Father: 'owes 2.00', Mother: 'is owed 2.00' }`. */
  async expectStandings(standings: Readonly<Record<string, string>>): Promise<void> {
    const shown = async (): Promise<Record<string, string | undefined>> => {
      const columns = await this.totals.getByRole('columnheader').allTextContents();
      const words = await this.figures('Between us').allTextContents();
      return Object.fromEntries(columns.map((person, index) => [person, words[index]?.replace(/\s+/g, ' ').trim()]));
    };
    const message = 'The standings on Summary. A ledger with no transactions has none: see `summary.empty`';
    await expect.poll(shown, { message }).toMatchObject(standings);
  }
}
