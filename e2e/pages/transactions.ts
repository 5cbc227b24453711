import type { Locator, Page } from '@playwright/test';
import { AppWindow } from './window.ts';

export class TransactionsPage {
  readonly page: Page;
  readonly rows: Locator;

  constructor(page: Page) {
    this.page = page;
    this.rows = page.getByRole('list', { name: 'Transactions' }).getByRole('listitem');
  }

  open(): Promise<void> {
    return new AppWindow(this.page).goTo('Transactions');
  }

  row(description: string): Locator {
    return this.rows.filter({ hasText: description });
  }

  async showAll(): Promise<void> {
    await this.page.getByRole('search').getByText('All', { exact: true }).click();
  }

  async unfold(description: string): Promise<void> {
    await this.row(description).getByRole('button', { expanded: false }).click();
  }

  async edit(description: string): Promise<void> {
    await this.unfold(description);
    await this.row(description).getByRole('link', { name: 'Edit', exact: true }).click();
  }

  async delete(description: string): Promise<void> {
    await this.unfold(description);
    await this.row(description).getByRole('button', { name: 'Delete', exact: true }).click();
  }
}
