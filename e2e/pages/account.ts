import { expect, type Locator, type Page } from '@playwright/test';
import { AppWindow } from './window.ts';

export class AccountPage {
  readonly page: Page;
  readonly rows: Locator;
  readonly balance: Locator;
  readonly reconciling: Locator;
  readonly difference: Locator;

  constructor(page: Page) {
    this.page = page;
    this.rows = page.getByRole('list', { name: 'Movements' }).getByRole('listitem');
    this.balance = page.getByRole('group', { name: 'Balance' });
    this.reconciling = page.getByRole('region', { name: 'Reconcile' });
    this.difference = this.reconciling.getByRole('group', { name: 'Difference' }).locator('span');
  }

  async open(account: string): Promise<void> {
    await new AppWindow(this.page).account(account).click();
    await expect(this.page.getByRole('heading', { level: 1 })).toHaveText(account);
  }

  row(description: string): Locator {
    return this.rows.filter({ hasText: description });
  }

  /** The lock that a reconciled row has in place of its box. */
  lock(description: string): Locator {
    return this.row(description).getByRole('button', { name: /^Reconciled/ });
  }

  async tick(...descriptions: string[]): Promise<void> {
    for (const description of descriptions) await this.row(description).getByRole('checkbox').check();
  }

  /** The date is today's unless one is given. */
  async startReconciling({ balance, date }: { balance: string; date?: string }): Promise<void> {
    await this.page.getByRole('button', { name: 'Reconcile', exact: true }).click();
    if (date) await this.reconciling.getByLabel('Statement date').fill(date);
    await this.reconciling.getByLabel(/Statement balance|Owed on statement/).fill(balance);
  }

  async finishReconciling({ adjustment }: { adjustment?: string } = {}): Promise<void> {
    const name = adjustment ? `Finish with an adjustment of ${adjustment}` : 'Finish';
    await this.reconciling.getByRole('button', { name, exact: true }).click();
    await expect(this.reconciling).toBeHidden();
  }
}
