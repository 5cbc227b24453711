import { randomUUID } from 'node:crypto';
import { divideDraft } from '@lek/domain';
import type { Family, Movement, Transaction, TransactionDraft } from '@lek/domain';
import { added, edited, type Change } from '../books/repository.ts';
import type { Writing } from '../books/writing.ts';
import { loadTransaction } from './find.ts';
import { keysInUse } from './spent-keys.ts';

type Content = Pick<Transaction, 'date' | 'description' | 'byId' | 'movements' | 'items'>;

function contentOf(writing: Writing, family: Family, draft: TransactionDraft, stored?: Transaction): Content {
  const { movements, items } = divideDraft(draft, family, stored);
  const identified = movements.map(({ recorded, ...movement }): Movement => ({
    ...movement,
    id: recorded?.id ?? writing.newId(),
    // A tick says that this account's statement has the movement, so it does not follow to another account.
    tick: recorded?.accountId === movement.accountId ? recorded.tick : 'open',
  }));
  return { date: draft.date, description: draft.description, byId: draft.byId, movements: identified, items };
}

/** A draft divided and numbered, but not yet stored. */
export function newTransaction(writing: Writing, family: Family, draft: TransactionDraft, key: string): Transaction {
  return { id: writing.newTransactionId(), version: 1, key, postId: null, ...contentOf(writing, family, draft) };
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
  const transaction = newTransaction(writing, await writing.family(), draft, key);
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
