import { expect, type Locator, type Page } from '@playwright/test';
import { chooseSplit } from './split.ts';
import { AppWindow } from './window.ts';

export class FamilyPage {
  readonly page: Page;
  readonly saveButton: Locator;

  constructor(page: Page) {
    this.page = page;
    this.saveButton = page.getByRole('button', { name: 'Save', exact: true });
  }

  async open(tab: 'People' | 'Accounts' | 'Ownership' | 'Categories'): Promise<void> {
    await new AppWindow(this.page).goTo('Family');
    await this.page.getByRole('tab', { name: tab }).click();
  }

  row(name: string): Locator {
    return this.page.getByRole('listitem', { name, exact: true });
  }

  nameField(name: string): Locator {
    return this.row(name).getByRole('textbox', { name: /^Name of/ });
  }

  async addAccount(name: string, owners: Readonly<Record<string, number>>, openingBalance = ''): Promise<void> {
    await this.page.getByRole('button', { name: 'Add an account' }).click();
    await this.page.keyboard.type(name);
    await chooseSplit(this.row(name).getByRole('button', { name: /^Owners of/ }), owners);
    await this.row(name).getByLabel('Opening balance').fill(openingBalance);
  }

  async delete(name: string): Promise<void> {
    await this.row(name)
      .getByRole('button', { name: /^More for/ })
      .click();
    await this.page.getByRole('menuitem', { name: 'Delete' }).click();
  }

  /** In the ownership table. */
  async changeOwners(
    account: string,
    shares: Readonly<Record<string, number>>,
    difference?: 'owed' | 'given',
  ): Promise<void> {
    for (const [person, count] of Object.entries(shares)) {
      await this.page.getByLabel(`${person}’s shares of ${account}`).fill(String(count));
    }
    if (difference) await this.page.getByRole('radio', { name: `It is ${difference}` }).check();
  }

  async save(): Promise<void> {
    await this.saveButton.click();
    await expect(this.page.getByText(/\d unsaved change/)).toBeHidden();
  }
}
