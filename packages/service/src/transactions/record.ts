import { randomUUID } from 'node:crypto';
import { continuedItems, detailsOf, divideDraft } from '@lek/domain';
import type { Family, Item, Movement, Transaction, TransactionDetails, TransactionDraft } from '@lek/domain';
import { added, edited, type Change } from '../books/repository.ts';
import type { Writing } from '../books/writing.ts';
import { loadTransaction } from './find.ts';
import { keysInUse } from './spent-keys.ts';

type Content = TransactionDetails & Pick<Transaction, 'date' | 'movements' | 'items'>;
export type Source = Pick<Transaction, 'key' | 'origin' | 'occurrence'>;

function contentOf(writing: Writing, family: Family, draft: TransactionDraft, stored?: Transaction): Content {
  const divided = divideDraft(draft, family, stored);
  const movements = divided.movements.map(({ recorded, ...movement }): Movement => ({
    ...movement,
    id: recorded?.id ?? writing.newId(),
    // A tick says that this account's statement has the movement, so it does not follow to another account.
    tick: recorded?.accountId === movement.accountId ? recorded.tick : 'open',
  }));
  const continued = continuedItems(draft.items, stored?.items ?? []);
  const items = divided.items.map((item, place): Item => ({ id: continued[place]?.id ?? writing.newId(), ...item }));
  return { date: draft.date, ...detailsOf(draft, stored), movements, items };
}

/** A draft divided and numbered, but not yet stored. */
export function newTransaction(writing: Writing, family: Family, draft: TransactionDraft, source: Source): Transaction {
  return { id: writing.newTransactionId(), version: 1, ...source, postId: null, ...contentOf(writing, family, draft) };
}

export function revisedTransaction(
  writing: Writing,
  family: Family,
  stored: Transaction,
  draft: TransactionDraft,
): Change<Transaction> & { after: Transaction } {
  return edited(stored, contentOf(writing, family, draft, stored));
}

export async function recordTransaction(
  writing: Writing,
  draft: TransactionDraft,
  key: string = randomUUID(),
): Promise<Transaction> {
  const source: Source = { key, origin: 'entered', occurrence: null };
  const transaction = newTransaction(writing, await writing.family(), draft, source);
  await writing.apply('transaction', [added(transaction)]);
  return transaction;
}

/** Records a transaction unless its key has been used. Then it gives the one stored, or null if that was deleted. */
export async function recordOnce(
  writing: Writing,
  key: string,
  draftOf: (family: Family) => TransactionDraft,
): Promise<Transaction | null> {
  const id = (await keysInUse(writing, [key])).get(key);
  if (id === undefined) return recordTransaction(writing, draftOf(await writing.family()), key);
  return id === null ? null : loadTransaction(writing, id);
}
