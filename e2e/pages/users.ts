import { expect, type Locator, type Page } from '@playwright/test';
import { AppWindow } from './window.ts';

export interface TypedUser {
  readonly name: string;
  readonly password: string;
  readonly role: 'Viewer' | 'Editor' | 'Admin';
  /** Whose share they are shown at first. */
  readonly person?: string;
}

/** A family server's users, and one's own password. */
export class UsersPage {
  readonly page: Page;

  constructor(page: Page) {
    this.page = page;
  }

  open(): Promise<void> {
    return new AppWindow(this.page).fromSettings('Users');
  }

  row(name: string): Locator {
    return this.page.getByRole('row', { name });
  }

  async add({ name, password, role, person }: TypedUser): Promise<void> {
    await this.page.getByRole('button', { name: 'Add a user' }).click();
    const form = this.page.getByRole('dialog');
    await form.getByLabel('Name').fill(name);
    await form.getByLabel('Password', { exact: true }).fill(password);
    await form.getByRole('radio', { name: role }).check();
    if (person) await form.getByLabel('Shown at first').selectOption({ label: `${person}’s share` });
    await form.getByRole('button', { name: 'Save' }).click();
    await expect(form).toBeHidden();
  }

  async changeMyPassword(current: string, password: string): Promise<void> {
    await new AppWindow(this.page).fromSettings('Change my password');
    await this.page.getByLabel('Current password', { exact: true }).fill(current);
    await this.page.getByLabel('New password', { exact: true }).fill(password);
    await this.page.getByRole('button', { name: 'Change it' }).click();
  }

  signOut(): Promise<void> {
    return new AppWindow(this.page).fromSettings('Sign out');
  }
}
