import { sizeOf, sum, sumByParticipant, totalOf } from '@lek/domain';
import type { ByParticipant, Criteria, Family, Money, ParticipantId, Transaction } from '@lek/domain';
import { nameIn, shareOf } from '../session/shares.ts';

/** A transaction in one line. */
export interface TransactionRow {
  readonly accounts: string;
  readonly categories: string;
  /** Who it was for: each person's part, by size. */
  readonly split: ByParticipant;
  readonly amount: Money;
  /** False where money only changed place, and the amount is its size. */
  readonly isFlow: boolean;
  /** The whole, where the amount is only the part that was asked about. */
  readonly whole: Money | null;
}

function listed(names: readonly string[]): string {
  return [...new Set(names)].join(', ');
}

function accountsOf({ movements }: Transaction, { accounts }: Family): string {
  const side = (isOut: boolean): string =>
    listed(movements.filter(({ amount }) => amount < 0 === isOut).map(({ accountId }) => nameIn(accounts, accountId)));
  return [...new Set([side(true), side(false)])].filter(Boolean).join(' to ');
}

/** Under a category, an account or a person, the amount is that part, so the rows add up to the total that led here. */
export function rowOf(
  transaction: Transaction,
  family: Family,
  { categoryId, accountId }: Criteria = {},
  personId: ParticipantId | null = null,
): TransactionRow {
  const { items, movements } = transaction;
  const inCategory = items.filter((item) => !categoryId || item.categoryId === categoryId);
  const inAccount = movements.filter((movement) => movement.accountId === accountId);
  const parts =
    accountId && !categoryId ? inAccount.map((line) => line.shares) : inCategory.map((line) => line.allocations);
  const part = sum(parts.map((amounts) => shareOf(amounts, personId)));
  const net = totalOf(items);
  const isFlow = part !== 0 || net !== 0;
  return {
    accounts: accountsOf(transaction, family),
    categories:
      items.length === 0 ? 'Transfer' : listed(items.map((item) => nameIn(family.categories, item.categoryId))),
    split: sumByParticipant(inCategory.map((item) => item.allocations)),
    amount: isFlow ? part : sizeOf(transaction),
    isFlow,
    whole: net !== 0 && part !== net ? net : null,
  };
}
