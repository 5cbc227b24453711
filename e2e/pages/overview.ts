import type { Locator, Page } from '@playwright/test';
import { AppWindow } from './window.ts';

export class OverviewPage {
  readonly page: Page;
  readonly spending: Locator;

  constructor(page: Page) {
    this.page = page;
    this.spending = page.getByRole('region', { name: 'Spent this month' });
  }

  open(): Promise<void> {
    return new AppWindow(this.page).goTo('Overview');
  }

  /** With the person's net worth, and what they owe or are owed. */
  card(person: string): Locator {
    const cards = this.page.getByRole('list', { name: 'Net worth of each person' });
    return cards.getByRole('listitem', { name: person, exact: true });
  }
}
