import { expect, type Locator, type Page } from '@playwright/test';
import { AppWindow } from './window.ts';

/** Its payments are also those on the Overview. */
export class SettleUpPage {
  readonly page: Page;
  readonly payments: Locator;
  readonly allSquare: Locator;

  constructor(page: Page) {
    this.page = page;
    this.payments = page.getByRole('list', { name: 'Payments' }).getByRole('listitem');
    this.allSquare = page.getByText('Nobody owes anything');
  }

  open(): Promise<void> {
    return new AppWindow(this.page).goTo('Settle up');
  }

  payment(from: string, to: string): Locator {
    return this.page.getByRole('listitem', { name: `${from} pays ${to}`, exact: true });
  }

  async chooseAccounts(payment: Locator, from: string, to: string): Promise<void> {
    const label = await payment.getByRole('option', { name: `From ${from} to ${to} (` }).textContent();
    await payment.getByRole('combobox').selectOption({ label: label ?? '' });
  }

  async record(from: string, to: string): Promise<void> {
    await this.payment(from, to).getByRole('button', { name: 'Record' }).click();
    await expect(this.payment(from, to)).toBeHidden();
  }
}
