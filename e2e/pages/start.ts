import { expect, type Locator, type Page } from '@playwright/test';
import { AppWindow } from './window.ts';

export interface TypedFamily {
  readonly people: readonly string[];
  readonly accounts: readonly { name: string; owners: readonly string[]; balance?: string; isDebt?: boolean }[];
}

export class StartPage {
  readonly page: Page;
  readonly heading: Locator;
  readonly testingMark: Locator;

  constructor(page: Page) {
    this.page = page;
    this.heading = page.getByRole('heading', { name: 'Welcome to LEK' });
    this.testingMark = page.getByRole('complementary', { name: 'Testing database' });
  }

  choose(choice: string): Promise<void> {
    return this.page.getByRole('button', { name: choice }).click();
  }

  async openFromMenu(): Promise<void> {
    await new AppWindow(this.page).fromSettings('Ledgers and data access');
    await expect(this.heading).toBeVisible();
  }

  /** Picks an ORM or a database, by its title. */
  async setDataAccess(title: string): Promise<void> {
    const toggle = this.page.getByRole('button', { name: /^Data access/ });
    if ((await toggle.getAttribute('aria-expanded')) === 'false') await toggle.click();
    await this.page.getByRole('region', { name: 'Data access' }).getByText(title, { exact: true }).click();
    await expect(toggle).toContainText(title, { ignoreCase: true });
  }

  async fillFamily({ people, accounts }: TypedFamily): Promise<void> {
    for (const [index, name] of people.entries()) {
      if (index >= 2) await this.choose('Add a person');
      await this.page.getByRole('textbox', { name: `Person ${index + 1}`, exact: true }).fill(name);
    }
    for (const [index, { name, owners, balance = '', isDebt }] of accounts.entries()) {
      if (index >= 1) await this.choose('Add an account');
      const row = this.page.getByRole('group', { name: `Account ${index + 1}`, exact: true });
      await row.getByLabel('Name').fill(name);
      if (isDebt) await row.getByLabel('Kind').selectOption('liability');
      await row.getByLabel(/today$/).fill(balance);
      for (const person of people) {
        const owns = await row.getByRole('checkbox', { name: person, exact: true }).isChecked();
        if (owns !== owners.includes(person)) await row.getByText(person, { exact: true }).click();
      }
    }
  }

  async createLedger(family: TypedFamily): Promise<void> {
    await this.choose('Create our ledger');
    await this.fillFamily(family);
    await this.choose('Create the ledger');
    await expect(this.page.getByRole('navigation', { name: 'Screens' })).toBeVisible();
  }

  /** On a server for testing, as an admin. */
  async resetServer(): Promise<void> {
    await this.testingMark.getByRole('button', { name: 'Reset' }).click();
    await this.choose('Delete it all');
    await expect(this.page.getByRole('dialog', { name: 'Reset the testing database?' })).toBeHidden();
  }

  async signIn(name: string, password: string): Promise<void> {
    const form = this.page.getByRole('form', { name: 'Sign in' });
    await form.getByLabel('Name').fill(name);
    await form.getByLabel('Password', { exact: true }).fill(password);
    await form.getByRole('button', { name: 'Sign in' }).click();
  }
}
