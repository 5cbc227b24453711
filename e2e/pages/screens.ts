import type { Page } from '@playwright/test';
import { AccountPage } from './account.ts';
import { BackupsPage } from './backups.ts';
import { BudgetsPage } from './budgets.ts';
import { CategoryPage } from './category.ts';
import { ComparePage } from './compare.ts';
import { EditorPage } from './editor.ts';
import { ExportPage } from './export.ts';
import { FamilyPage } from './family.ts';
import { HistoryPage } from './history.ts';
import { ImportPage } from './import.ts';
import { ItemsPage } from './items.ts';
import { OverviewPage } from './overview.ts';
import { PostsPage } from './posts.ts';
import { RecurringPage } from './recurring.ts';
import { RulesPage } from './rules.ts';
import { SettleUpPage } from './settle-up.ts';
import { StartPage } from './start.ts';
import { SummaryPage } from './summary.ts';
import { TransactionsPage } from './transactions.ts';
import { UsersPage } from './users.ts';
import { AppWindow } from './window.ts';

/** Every page model, for one window. */
export function screensOf(page: Page) {
  return {
    window: new AppWindow(page),
    start: new StartPage(page),
    overview: new OverviewPage(page),
    transactions: new TransactionsPage(page),
    editor: new EditorPage(page),
    account: new AccountPage(page),
    category: new CategoryPage(page),
    items: new ItemsPage(page),
    summary: new SummaryPage(page),
    budgets: new BudgetsPage(page),
    recurring: new RecurringPage(page),
    settleUp: new SettleUpPage(page),
    posts: new PostsPage(page),
    family: new FamilyPage(page),
    importing: new ImportPage(page),
    rules: new RulesPage(page),
    exporting: new ExportPage(page),
    history: new HistoryPage(page),
    backups: new BackupsPage(page),
    users: new UsersPage(page),
    compare: new ComparePage(page),
  };
}

export type Screens = ReturnType<typeof screensOf>;
