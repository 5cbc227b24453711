import { expect, type Locator, type Page } from '@playwright/test';
import { AppWindow } from './window.ts';

export class BudgetsPage {
  readonly page: Page;
  /** Such as "January 2026". */
  readonly period: Locator;

  constructor(page: Page) {
    this.page = page;
    this.period = page.getByRole('button', { name: /^Previous (month|year)$/ }).locator('+ *');
  }

  open(): Promise<void> {
    return new AppWindow(this.page).goTo('Budgets');
  }

  /** The field with a category's amount. */
  planned(category: string): Locator {
    return this.page.getByLabel(`Planned for ${category}`, { exact: true });
  }

  row(category: string): Locator {
    return this.page.getByRole('row').filter({ has: this.planned(category) });
  }

  /** Such as "260.00", or "5.00 over". */
  left(category: string): Locator {
    return this.row(category).getByRole('cell').last();
  }

  /** From the month that is shown, on. */
  async plan(category: string, amount: string): Promise<void> {
    await this.planned(category).fill(amount);
    await this.planned(category).press('Enter');
    await expect(new AppWindow(this.page).notice).toContainText(`the budget for ${category}`);
  }

  async carryOver(category: string): Promise<void> {
    const box = this.page.getByLabel(`Carry over ${category}`, { exact: true });
    await box.click();
    await expect(box).toBeChecked();
  }

  turnTo(which: 'Previous' | 'Next'): Promise<void> {
    return this.page.getByRole('button', { name: new RegExp(`^${which} (month|year)$`) }).click();
  }
}
