import type { RecordKind } from '@lek/contract';
import { msg, transactionLabel, type Transaction } from '@lek/domain';
import { additions, conflict, edits, removals, type Repository } from '../books/repository.ts';
import type { Writing } from '../books/writing.ts';
import type { TransactionFilter } from '../store/index.ts';
import { loadTransaction, loadTransactions } from './find.ts';
import { checkTransaction, checkUnlocked } from './guards.ts';
import { toRows } from './rows.ts';
import { keysInUse } from './spent-keys.ts';

const USES: Partial<Record<RecordKind, (id: number) => TransactionFilter>> = {
  participant: (participantId) => ({ participantId }),
  account: (id) => ({ account: { id } }),
  category: (categoryId) => ({ categoryId }),
};

async function insert(writing: Writing, transactions: Transaction[]): Promise<void> {
  // Only redoing a creation can come here with a key that is in use: it was freed, and has been taken again.
  const keys = transactions.map(({ key }) => key);
  const used = await keysInUse(writing, keys);
  const repeated = transactions.find(({ key }) => used.has(key));
  if (repeated) throw conflict(transactionRepository, repeated);
  await writing.store.insertTransactions(toRows(transactions));
}

export const transactionRepository: Repository<Transaction> = {
  kind: 'transaction',
  label: transactionLabel,
  load: loadTransactions,

  async store(writing, changes) {
    const family = await writing.family();
    for (const { before, after } of changes) {
      if (before) checkUnlocked(before, after, family);
      if (after) checkTransaction(after, family);
      writing.totals.add({ before, after });
    }

    for (const [version, group] of Map.groupBy(removals(changes), (transaction) => transaction.version)) {
      const matched = await writing.store.remove('transactions', { id: { in: group.map(({ id }) => id) }, version });
      if (group[0] && matched !== group.length) throw conflict(transactionRepository, group[0]);
    }
    const replaced = edits(changes).map(({ after }) => after);
    if (replaced.length > 0) {
      const stale = await writing.store.replaceTransactions(toRows(replaced));
      if (stale) throw conflict(transactionRepository, await loadTransaction(writing, stale.staleId));
    }
    const fresh = additions(changes);
    if (fresh.length > 0) await insert(writing, fresh);
  },

  async findUse(books, kind, ids) {
    const filterFor = USES[kind];
    if (!filterFor) return undefined;
    for (const id of ids) {
      const count = await books.store.countTransactions(filterFor(id));
      if (count > 0) return { id, reason: msg('usedByTransactions', { count }) };
    }
    return undefined;
  },

  bookkeeping: ['postId', 'occurrence'],
  revive: (writing, snapshot) => ({
    ...snapshot,
    items: snapshot.items.map((item) => ({ ...item, id: item.id || writing.newId() })),
  }),
};
