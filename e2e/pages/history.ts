import type { Locator, Page } from '@playwright/test';
import { AppWindow } from './window.ts';

export class HistoryPage {
  readonly page: Page;
  readonly entries: Locator;

  constructor(page: Page) {
    this.page = page;
    this.entries = page.getByRole('list', { name: 'Changes' }).getByRole('listitem');
  }

  open(): Promise<void> {
    return new AppWindow(this.page).goTo('History');
  }

  /** The latest with these words. */
  entry(label: string): Locator {
    return this.entries.filter({ hasText: label }).first();
  }

  async unfold(label: string): Promise<void> {
    await this.entry(label).getByRole('button', { expanded: false }).click();
  }

  /** Before and after, in the entry that is unfolded. */
  fact(label: string): Locator {
    const name = this.page.getByRole('rowheader', { name: label, exact: true });
    return this.page.getByRole('row').filter({ has: name }).getByRole('cell');
  }

  async undo(label: string): Promise<void> {
    await this.entry(label)
      .getByRole('button', { name: /^Undo: / })
      .click();
  }
}
