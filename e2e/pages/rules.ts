import { expect, type Locator, type Page } from '@playwright/test';
import { AppWindow, choose } from './window.ts';

export class RulesPage {
  readonly page: Page;

  constructor(page: Page) {
    this.page = page;
  }

  open(): Promise<void> {
    return new AppWindow(this.page).goTo('Import rules');
  }

  row(text: string): Locator {
    return this.page.getByRole('row').filter({ has: this.page.getByRole('cell', { name: text, exact: true }) });
  }

  async add(text: string, category: string): Promise<void> {
    await this.page.getByRole('button', { name: 'New rule' }).click();
    const dialog = this.page.getByRole('dialog', { name: 'New rule' });
    await dialog.getByLabel('When the description holds').fill(text);
    await choose(dialog.getByLabel('Category', { exact: true }), category);
    await dialog.getByRole('button', { name: 'Save the rule' }).click();
    await expect(dialog).toBeHidden();
  }

  delete(text: string): Promise<void> {
    return this.row(text)
      .getByRole('button', { name: /^Delete/ })
      .click();
  }
}
