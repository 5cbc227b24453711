import type { Locator, Page } from '@playwright/test';
import { AppWindow, choose } from './window.ts';

export class ImportPage {
  readonly page: Page;

  constructor(page: Page) {
    this.page = page;
  }

  open(): Promise<void> {
    return new AppWindow(this.page).goTo('Import');
  }

  async pick(name: string, text: string): Promise<void> {
    await this.page
      .getByLabel('File to import')
      .setInputFiles({ name, mimeType: 'text/plain', buffer: Buffer.from(text) });
  }

  async intoAccount(name: string): Promise<void> {
    await choose(this.page.getByRole('combobox', { name: 'Account', exact: true }), name);
  }

  row(description: string): Locator {
    return this.page
      .getByRole('list', { name: 'Rows of the file' })
      .getByRole('listitem')
      .filter({ hasText: description });
  }

  async makeRule(description: string, category: string): Promise<void> {
    await this.row(description).getByRole('button', { name: 'Make a rule' }).click();
    const dialog = this.page.getByRole('dialog', { name: 'New rule' });
    await choose(dialog.getByLabel('Category', { exact: true }), category);
    await dialog.getByRole('button', { name: 'Save the rule' }).click();
  }

  async apply(): Promise<void> {
    await this.page.getByRole('button', { name: 'Import', exact: true }).click();
  }
}
