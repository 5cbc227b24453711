import { asGift, redivision, refusal } from '@lek/domain';
import type { Account, CategoryRole, FieldPath, LocalDate, Money, Transaction, TransactionDraft } from '@lek/domain';
import type { Writing } from '../books/writing.ts';
import { heldIn } from '../reports/summary.ts';
import { recordTransaction } from '../transactions/record.ts';
import { ownCategory } from './own-categories.ts';

interface Correction {
  readonly date: LocalDate;
  readonly amount: Money;
  readonly description: string;
  readonly role: CategoryRole;
}

/** Changes an account's balance with no spending, income or debt: the owners bear it as they own the account. */
export async function correctBalance(writing: Writing, account: Account, correction: Correction): Promise<Transaction> {
  const { date, amount, description, role } = correction;
  const categoryId = await ownCategory(writing, role);
  return recordTransaction(writing, {
    date,
    description,
    movements: [{ accountId: account.id, amount }],
    items: [{ description: '', categoryId, amount, split: account.owners }],
  });
}

export async function recordOpeningBalance(
  writing: Writing,
  account: Account,
  opening: { date: LocalDate; amount: Money } | undefined,
): Promise<void> {
  if (!opening || opening.amount === 0) return;
  const description = `Opening balance of ${account.name}`;
  await correctBalance(writing, account, { ...opening, description, role: 'opening-balances' });
}

/** Records the transaction that hands an account's balance to its new owners, if they would hold it differently. */
export async function redivideBalance(
  writing: Writing,
  account: Account,
  choice: { date: LocalDate; difference: 'owed' | 'given' } | undefined,
  { today, path }: { today: LocalDate; path: FieldPath },
): Promise<void> {
  const date = choice?.date ?? today;
  const movements = redivision(account, await heldIn(writing, account.id), { family: await writing.family(), date });
  if (movements.length === 0) return;
  if (!choice) throw refusal('ownersChangeUndecided', { account: account.name }).at(...path);

  const items: TransactionDraft['items'] =
    choice.difference === 'given' ? asGift(movements, await ownCategory(writing, 'gifts')) : [];
  await recordTransaction(writing, { date, description: `New owners of ${account.name}`, movements, items });
}
