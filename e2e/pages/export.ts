import type { Page } from '@playwright/test';
import { AppWindow } from './window.ts';

/** Each starts a download, whose text `dialogs.savedBy` gives. */
export class ExportPage {
  readonly page: Page;

  constructor(page: Page) {
    this.page = page;
  }

  open(): Promise<void> {
    return new AppWindow(this.page).goTo('Export');
  }

  save(what: 'items' | 'transactions' | 'journal' | 'document'): Promise<void> {
    return this.page.getByRole('button', { name: `Save the ${what}` }).click();
  }

  /** On any screen that has a list. */
  saveThisList(): Promise<void> {
    return this.page.getByRole('button', { name: 'Save this list as CSV' }).click();
  }
}
