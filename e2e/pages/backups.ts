import { expect, type Locator, type Page } from '@playwright/test';
import { AppWindow } from './window.ts';

export class BackupsPage {
  readonly page: Page;

  constructor(page: Page) {
    this.page = page;
  }

  async open(): Promise<void> {
    await new AppWindow(this.page).fromSettings('Backups');
    await expect(this.page.getByRole('heading', { level: 1 })).toHaveText('Backups');
  }

  row(why: string): Locator {
    return this.page.getByRole('list', { name: 'Backups' }).getByRole('listitem').filter({ hasText: why });
  }

  async backUpNow(): Promise<void> {
    await expect(this.page.getByText('keeps the last')).toBeVisible();
    const before = await this.row('Made by hand').count();
    await this.page.getByRole('button', { name: 'Back up now' }).click();
    await expect(this.row('Made by hand')).toHaveCount(before + 1);
  }

  async useFolder(folder: string): Promise<void> {
    await this.page.getByRole('button', { name: 'Change the folder' }).click();
    await this.page.getByRole('dialog').getByLabel('Folder').fill(folder);
    await this.page.keyboard.press('Enter');
    await expect(this.page.getByRole('main')).toContainText(folder);
  }

  async restore(why: string): Promise<void> {
    await this.row(why).first().getByRole('button', { name: 'Restore' }).click();
    await this.page.getByRole('dialog').getByRole('button', { name: 'Restore' }).click();
    await expect(this.page.getByRole('dialog')).toBeHidden();
  }
}
