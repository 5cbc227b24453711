import { expect, type Locator, type Page } from '@playwright/test';
import { EditorPage, type TypedReceipt } from './editor.ts';
import { AppWindow } from './window.ts';

export interface TypedSchedule {
  readonly next?: string;
  readonly every?: string;
  readonly unit?: 'day' | 'week' | 'month' | 'year';
  readonly automatic?: boolean;
}

/** What is due is also on the Overview. An occurrence is named by any of its words, such as "Rent" or "Tomorrow". */
export class RecurringPage {
  readonly page: Page;
  readonly due: Locator;
  readonly form: Locator;

  constructor(page: Page) {
    this.page = page;
    this.due = page.getByRole('list', { name: 'Due and coming up' }).getByRole('listitem');
    this.form = page.getByRole('form', { name: 'Recurring transaction' });
  }

  open(): Promise<void> {
    return new AppWindow(this.page).goTo('Recurring');
  }

  /** With how often it comes, and when next. */
  series(description: string): Locator {
    return this.page.getByRole('list', { name: 'Series' }).locator('> li').filter({ hasText: description });
  }

  /** The earliest with these words. */
  occurrence(words: string): Locator {
    return this.due.filter({ hasText: words }).first();
  }

  async add(series: Omit<TypedReceipt, 'date'> & TypedSchedule): Promise<void> {
    await this.page.getByRole('link', { name: 'New recurring transaction' }).first().click();
    await new EditorPage(this.page, this.form).fill(series);
    await this.saveSchedule(series);
  }

  /** In the form that is open. */
  async saveSchedule({ next, every, unit, automatic }: TypedSchedule): Promise<void> {
    if (every) await this.form.getByLabel('Every', { exact: true }).fill(every);
    if (unit) await this.form.getByLabel('Unit').selectOption(unit);
    if (next) await this.form.getByLabel('Next date').fill(next);
    if (automatic !== undefined) await this.form.getByLabel('Record it by itself').setChecked(automatic);
    await this.form.getByRole('button', { name: 'Save' }).click();
    await expect(this.form).toBeHidden();
  }

  record(words: string): Promise<void> {
    return this.occurrence(words)
      .getByRole('button', { name: /^Record/ })
      .click();
  }

  skip(words: string): Promise<void> {
    return this.chooseFor(words, 'Skip this one');
  }

  async reschedule(words: string, schedule: TypedSchedule): Promise<void> {
    await this.chooseFor(words, 'Edit the series');
    await this.saveSchedule(schedule);
  }

  private async chooseFor(words: string, action: string): Promise<void> {
    await this.occurrence(words).getByRole('button', { name: /^More/ }).click();
    await this.page.getByRole('menuitem', { name: action }).click();
  }
}
