import type { ImportPreview, PreviewRow, RowDecision } from '@lek/contract';
import { DATE_ORDERS, type ColumnRole, type DateOrder } from '@lek/domain';

export type StatementPreview = Extract<ImportPreview, { kind: 'statement' }>;
export type SplitwisePreview = Extract<ImportPreview, { kind: 'splitwise' }>;
export type TablePreview = Extract<ImportPreview, { kind: 'statement' | 'question' }>;
export type RowAction = NonNullable<RowDecision['action']>;
export type Decisions = ReadonlyMap<number, RowDecision>;

/** What can be done with a row of each status, in a user's words. */
export const ROW_CHOICES: Record<PreviewRow['status'], readonly { value: RowAction; label: string }[]> = {
  new: [
    { value: 'add', label: 'New' },
    { value: 'skip', label: 'Leave out' },
  ],
  known: [
    { value: 'skip', label: 'Already here' },
    { value: 'add', label: 'Add anyway' },
  ],
  match: [
    { value: 'accept', label: 'Matches' },
    { value: 'add', label: 'Add as new' },
    { value: 'skip', label: 'Leave out' },
  ],
  transfer: [
    { value: 'accept', label: 'One transfer' },
    { value: 'add', label: 'Not a transfer' },
    { value: 'skip', label: 'Leave out' },
  ],
};

export const COLUMN_WORDS: Record<ColumnRole, string> = {
  date: 'Date',
  description: 'Description',
  amount: 'Amount',
  out: 'Money out',
  in: 'Money in',
  direction: 'In or out',
  fee: 'Extra fee',
  balance: 'Balance',
  currency: 'Currency',
  account: 'Account',
  id: 'Bank’s id',
  ignore: 'Not used',
};

export function actionOn({ status, other }: PreviewRow, decision: RowDecision | undefined): RowAction {
  const isOffered = ROW_CHOICES[status].some(({ value }) => value === decision?.action);
  if (decision?.action && isOffered) return decision.action;
  if (status === 'new' || status === 'known') return status === 'new' ? 'add' : 'skip';
  return other?.likely ? 'accept' : 'add';
}

export function outcomeOf({ rows }: StatementPreview, decisions: Decisions): Record<RowAction, number> {
  const counts = { add: 0, accept: 0, skip: 0 };
  for (const [place, row] of rows.entries()) if (row.accountId) counts[actionOn(row, decisions.get(place))] += 1;
  return counts;
}

export const ROW_FILTERS = ['all', 'new', 'matches', 'known'] as const;
export type RowFilter = (typeof ROW_FILTERS)[number];

export function passes({ status }: PreviewRow, filter: RowFilter): boolean {
  return filter === 'all' || filter === (status === 'match' || status === 'transfer' ? 'matches' : status);
}

const RIVALS: Partial<Record<ColumnRole, readonly ColumnRole[]>> = {
  amount: ['out', 'in'],
  out: ['amount'],
  in: ['amount'],
};

/** Gives a column a role, and takes it, or one that it replaces, from the others. */
export function withRole(roles: readonly ColumnRole[], width: number, column: number, role: ColumnRole): ColumnRole[] {
  const displaced = role === 'description' ? [] : [role, ...(RIVALS[role] ?? [])];
  return Array.from({ length: width }, (_, index) => {
    const old = roles[index] ?? 'ignore';
    return index === column ? role : displaced.includes(old) ? 'ignore' : old;
  });
}

/** The orders under which all of a file's dates can be read. A server too old to say leaves them all open. */
export function dateOrdersOffered({ messageData }: Extract<ImportPreview, { kind: 'question' }>): readonly DateOrder[] {
  const orders = messageData?.id === 'dateOrderUnclear' ? messageData.values.orders : undefined;
  return Array.isArray(orders) ? DATE_ORDERS.filter((order) => orders.includes(order)) : DATE_ORDERS;
}
