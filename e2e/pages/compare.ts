import type { Locator, Page } from '@playwright/test';
import { AppWindow } from './window.ts';

type OrmTitle = 'Prisma' | 'TypeORM' | 'MikroORM';

export class ComparePage {
  readonly page: Page;
  readonly times: Locator;

  constructor(page: Page) {
    this.page = page;
    this.times = page.getByRole('region', { name: 'Median time' }).getByRole('listitem');
  }

  open(): Promise<void> {
    return new AppWindow(this.page).fromSettings('Compare ORMs');
  }

  choose(operation: string): Promise<void> {
    return this.page.getByRole('main').getByText(operation, { exact: true }).click();
  }

  source(orm: OrmTitle): Locator {
    return this.page.getByRole('group', { name: `${orm} source` });
  }

  statements(orm: OrmTitle): Locator {
    return this.page.getByRole('group', { name: `${orm} statements` });
  }

  async run(transactions?: number): Promise<void> {
    if (transactions) await this.page.getByLabel('Size of the scratch ledgers').selectOption(String(transactions));
    await this.page.getByRole('button', { name: 'Run', exact: true }).click();
  }
}
