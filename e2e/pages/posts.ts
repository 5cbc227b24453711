import { expect, type Locator, type Page } from '@playwright/test';
import { AppWindow } from './window.ts';

export class PostsPage {
  readonly page: Page;
  readonly earlier: Locator;

  constructor(page: Page) {
    this.page = page;
    this.earlier = page.getByRole('list', { name: 'Earlier posts' }).getByRole('listitem');
  }

  open(): Promise<void> {
    return new AppWindow(this.page).goTo('Posts');
  }

  /** What the next post changes a person's net worth by, that net worth, and what they then owe. */
  outcome(person: string): Locator {
    const name = this.page.getByRole('rowheader', { name: person, exact: true });
    return this.page.getByRole('row').filter({ has: name }).getByRole('cell');
  }

  /** Posts up to today, once the preview has that many transactions. */
  async post(count: number): Promise<void> {
    await this.page.getByRole('button', { name: `Post ${count} transaction` }).click();
    await expect(this.page.getByText('Nothing is waiting')).toBeVisible();
  }

  async reopenLast(): Promise<void> {
    await this.page.getByRole('button', { name: /^Reopen post/ }).click();
    await expect(new AppWindow(this.page).notice).toContainText('Reopened post');
  }
}
