import type { Locator, Page } from '@playwright/test';
import { AppWindow } from './window.ts';

export class CategoryPage {
  readonly page: Page;
  readonly rows: Locator;
  /** The family's figure, then each person's. */
  readonly totals: Locator;

  constructor(page: Page) {
    this.page = page;
    this.rows = page.getByRole('list', { name: 'Items' }).getByRole('listitem');
    this.totals = page.getByRole('group', { name: 'Total' }).getByText(/\d/);
  }

  async open(category: string): Promise<void> {
    await new AppWindow(this.page).goTo('Categories');
    await this.page.getByRole('main').getByRole('link', { name: category, exact: true }).click();
  }
}
