import { expect, type Locator, type Page } from '@playwright/test';
import { chooseSplit } from './split.ts';
import { AppWindow, choose } from './window.ts';

type Shares = Readonly<Record<string, number>>;

/** An item is named by its own description or by its transaction's. */
export class ItemsPage {
  readonly page: Page;
  readonly rows: Locator;

  constructor(page: Page) {
    this.page = page;
    this.rows = page.getByRole('list', { name: 'Items' }).getByRole('listitem');
  }

  open(): Promise<void> {
    return new AppWindow(this.page).goTo('Items');
  }

  row(item: string): Locator {
    return this.rows.filter({ has: this.page.getByRole('link', { name: item }) });
  }

  split(item: string): Locator {
    return this.row(item).getByRole('button', { name: /^Split of/ });
  }

  resplit(item: string, shares: Shares): Promise<void> {
    return chooseSplit(this.split(item), shares);
  }

  recategorise(item: string, category: string): Promise<void> {
    return choose(this.row(item).getByRole('combobox'), category);
  }

  async resplitTogether(items: readonly string[], shares: Shares): Promise<void> {
    for (const item of items) await this.row(item).getByRole('checkbox').check();
    await chooseSplit(this.page.getByRole('button', { name: 'Split of the selected items' }), shares);
  }

  async save(): Promise<void> {
    await this.page.getByRole('button', { name: 'Save', exact: true }).click();
    await expect(this.page.getByText(/\d unsaved change/)).toBeHidden();
  }
}
