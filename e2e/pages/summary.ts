import { expect, type Locator, type Page } from '@playwright/test';
import { AppWindow } from './window.ts';

export class SummaryPage {
  readonly page: Page;
  readonly totals: Locator;

  constructor(page: Page) {
    this.page = page;
    this.totals = page.getByRole('table', { name: 'Totals' });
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
    await expect(this.totals).toBeVisible();
    const columns = await this.totals.getByRole('columnheader').allTextContents();
    for (const [person, words] of Object.entries(standings)) {
      expect(columns).toContain(person);
      await expect(this.figures('Between us').nth(columns.indexOf(person))).toHaveText(words);
    }
  }
}
