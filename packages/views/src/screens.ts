import * as icons from '@tabler/icons-react';
import type { ComponentType } from 'react';

export interface Screen {
  /** The first part of its address. */
  readonly name: string;
  readonly title: string;
  readonly icon: icons.Icon;
  /** `main` is in the sidebar, `more` is under More, `linked` is reached by links alone. */
  readonly place: 'main' | 'more' | 'linked';
  load(): Promise<{ default: ComponentType }>;
}

function screen(name: string, title: string, icon: icons.Icon, place: Screen['place'], load: Screen['load']): Screen {
  return { name, title, icon, place, load };
}

/** In the sidebar's order. The first is the home screen. */
// prettier-ignore
export const SCREENS: readonly Screen[] = [
  screen('overview', 'Overview', icons.IconLayoutDashboard, 'main', () => import('./overview/overview-screen.tsx')),
  screen('transactions', 'Transactions', icons.IconListDetails, 'main', () => import('./transactions/transactions-screen.tsx')),
  screen('import', 'Import', icons.IconFileImport, 'main', () => import('./import/import-screen.tsx')),
  screen('items', 'Items', icons.IconTags, 'main', () => import('./items/items-screen.tsx')),
  screen('summary', 'Summary', icons.IconChartBar, 'main', () => import('./summary/summary-screen.tsx')),
  screen('budgets', 'Budgets', icons.IconTargetArrow, 'main', () => import('./budgets/budgets-screen.tsx')),
  screen('recurring', 'Recurring', icons.IconRepeat, 'main', () => import('./recurring/recurring-screen.tsx')),
  screen('settle', 'Settle up', icons.IconScale, 'main', () => import('./settle/settle-up-screen.tsx')),
  screen('posts', 'Posts', icons.IconLock, 'main', () => import('./posts/posts-screen.tsx')),
  screen('category', 'Categories', icons.IconCategory, 'more', () => import('./category/category-screen.tsx')),
  screen('family', 'Family', icons.IconUsers, 'more', () => import('./family/family-screen.tsx')),
  screen('rules', 'Import rules', icons.IconWand, 'more', () => import('./import/rules-screen.tsx')),
  screen('export', 'Export', icons.IconFileExport, 'more', () => import('./exports/export-screen.tsx')),
  screen('history', 'History', icons.IconHistory, 'more', () => import('./history/history-screen.tsx')),
  screen('account', 'Account', icons.IconWallet, 'linked', () => import('./account/account-screen.tsx')),
  screen('compare', 'Compare ORMs', icons.IconColumns3, 'linked', () => import('./lab/compare-screen.tsx')),
  screen('new', 'New transaction', icons.IconPlus, 'linked', () => import('./editor/new-transaction-screen.tsx')),
  screen('backups', 'Backups', icons.IconDatabaseExport, 'linked', () => import('./backups/backups-screen.tsx')),
  screen('users', 'Users', icons.IconUserShield, 'linked', () => import('./users/users-screen.tsx')),
  screen('password', 'Change my password', icons.IconKey, 'linked', () => import('./users/password-screen.tsx')),
];

export function screenNamed(name: string): Screen | undefined {
  return name === '' ? SCREENS[0] : SCREENS.find((candidate) => candidate.name === name);
}
