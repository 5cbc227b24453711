import { expect, type Locator, type Page } from '@playwright/test';
import { choose } from './window.ts';

export interface TypedItem {
  readonly description?: string;
  readonly category?: string;
  readonly amount: string;
  /** A weight for each person named. The others get none. */
  readonly split: Readonly<Record<string, number>>;
}

export interface TypedReceipt {
  /** Money that came in, such as pay. */
  readonly received?: boolean;
  readonly date?: string;
  readonly description?: string;
  readonly amount?: string;
  readonly account?: string;
  readonly category?: string;
  /** Parts of the amount that are split their own way. */
  readonly apart?: readonly TypedItem[];
}

export interface TypedTransfer {
  readonly date?: string;
  readonly description?: string;
  readonly amount: string;
  readonly from: string;
  readonly to: string;
}

export class EditorPage {
  readonly page: Page;
  readonly form: Locator;

  constructor(page: Page, form = page.getByRole('form', { name: 'Transaction' })) {
    this.page = page;
    this.form = form;
  }

  field(label: string): Locator {
    return this.form.getByLabel(label, { exact: true });
  }

  /** A person's line in the preview: what they paid, their share, and what they owe. */
  effectOn(person: string): Locator {
    return this.form
      .getByRole('table', { name: 'Who owes what' })
      .getByRole('row')
      .filter({ has: this.page.getByRole('rowheader', { name: person, exact: true }) });
  }

  async open(): Promise<void> {
    await this.page.getByRole('link', { name: 'New transaction' }).click();
    await expect(this.field('Description')).toBeFocused();
  }

  async fill({ received, date, description, amount, account, category, apart = [] }: TypedReceipt): Promise<void> {
    if (received) await this.form.getByText('Received', { exact: true }).click();
    if (date) await this.field('Date').fill(date);
    if (description) await this.field('Description').fill(description);
    if (amount) await this.field('Amount').fill(amount);
    if (account) await choose(this.field(received ? 'To account' : 'From account'), account);
    if (category) await choose(this.field('Category'), category);
    for (const [index, item] of apart.entries()) await this.addItem(`Item ${index + 2}`, item);
  }

  private async addItem(name: string, { description, category, amount, split }: TypedItem): Promise<void> {
    await this.form.getByRole('button', { name: /^(Several items|Add an item)/ }).click();
    if (description) await this.field(`${name} description`).fill(description);
    if (category) await choose(this.field(`${name} category`), category);
    await this.field(`${name} amount`).fill(amount);
    for (const part of await this.form.getByLabel(`${name} part for`).all()) await part.fill('');
    for (const [person, weight] of Object.entries(split))
      await this.field(`${name} part for ${person}`).fill(String(weight));
  }

  async save(): Promise<void> {
    await this.form.getByRole('button', { name: 'Save', exact: true }).click();
  }

  /** Enters a new transaction, and waits until the form is ready for the next. */
  async enter(receipt: TypedReceipt): Promise<void> {
    await this.open();
    await this.fill(receipt);
    await this.save();
    await this.expectReadyForNext();
  }

  /** Moves money between two of the family's accounts. */
  async transfer({ from, to, ...rest }: TypedTransfer): Promise<void> {
    await this.open();
    await this.form.getByText('Transfer', { exact: true }).click();
    await this.fill({ ...rest, account: from });
    await choose(this.field('To account'), to);
    await this.save();
    await expect(this.field('Amount')).toHaveValue('');
    await this.expectReadyForNext();
  }

  /** Types into one field after another, with Tab between them. */
  async keyIn(...texts: string[]): Promise<void> {
    for (const [index, text] of texts.entries()) {
      if (index > 0) await this.page.keyboard.press('Tab');
      await this.page.keyboard.type(text);
    }
  }

  async saveByEnter(): Promise<void> {
    await this.page.keyboard.press('Enter');
    await this.expectReadyForNext();
  }

  async expectReadyForNext(): Promise<void> {
    await expect(this.field('Description')).toHaveValue('');
    await expect(this.field('Description')).toBeFocused();
  }
}
