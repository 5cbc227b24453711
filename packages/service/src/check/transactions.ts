import { english, Refusal, transactionLabel, type Family, type Transaction } from '@lek/domain';
import type { Books } from '../books/books.ts';
import type { TotalChanges } from '../books/kept-totals.ts';
import { MAX_BATCH, type TransactionRows, type WideInteger } from '../store/index.ts';
import { checkTransaction } from '../transactions/guards.ts';
import { fromRows, toRows } from '../transactions/rows.ts';

/** The message of the refusal that `work` meets, if any. */
export async function refusalsFrom(work: () => unknown): Promise<string[]> {
  try {
    await work();
    return [];
  } catch (error) {
    if (!(error instanceof Refusal) || error.code === 'UNAVAILABLE') throw error;
    return [error.message];
  }
}

function rowsByTransaction(rows: TransactionRows<WideInteger>): TransactionRows<WideInteger>[] {
  const movements = Map.groupBy(rows.movements, (row) => row.transactionId);
  const items = Map.groupBy(rows.items, (row) => row.transactionId);
  const shares = Map.groupBy(rows.shares, (row) => row.movementId);
  const allocations = Map.groupBy(rows.allocations, (row) => row.itemId);
  return rows.transactions.map((head) => {
    const own = { movements: movements.get(head.id) ?? [], items: items.get(head.id) ?? [] };
    return {
      ...own,
      transactions: [head],
      shares: own.movements.flatMap(({ id }) => shares.get(id) ?? []),
      allocations: own.items.flatMap(({ id }) => allocations.get(id) ?? []),
    };
  });
}

/** The columns by which a transaction is found and sorted, which are worked out when it is saved. */
function lookupsIn({ transactions, items }: TransactionRows<WideInteger>): string {
  const heads = transactions.map(({ size, searchText, likeness }) => [Number(size), searchText, likeness]);
  return JSON.stringify([
    heads,
    items.toSorted((left, right) => left.position - right.position).map(({ splitKey }) => splitKey),
  ]);
}

async function problemsOf(
  transaction: Transaction,
  rows: TransactionRows<WideInteger>,
  family: Family,
): Promise<string[]> {
  const broken = await refusalsFrom(() => checkTransaction(transaction, family));
  if (broken.length > 0 || lookupsIn(rows) === lookupsIn(toRows([transaction]))) return broken;
  return ['the text, size or split by which it is found does not match what it records'];
}

/** Reads rows rather than records, so that one unreadable transaction does not hide the rest. Returns how many there are. */
export async function checkTransactions(
  books: Books,
  recomputed: TotalChanges,
  report: (problem: string) => void,
): Promise<number> {
  const family = await books.family();
  const { lastId, lastTransactionId } = await books.head();
  let count = 0;
  let after: { date: string; id: number } | undefined;
  do {
    const batch = await books.store.findTransactions({ filter: {}, order: 'id', after, limit: MAX_BATCH });
    for (const rows of rowsByTransaction(batch)) {
      const unreadable = await refusalsFrom(async () => {
        for (const transaction of fromRows(rows)) {
          recomputed.add({ before: null, after: transaction });
          const problems = await problemsOf(transaction, rows, family);
          if (transaction.id > lastTransactionId || [...rows.movements, ...rows.items].some(({ id }) => id > lastId)) {
            problems.push('it has a number or an id that the ledger would give out again');
          }
          for (const problem of problems) report(`${english(transactionLabel(transaction))}: ${problem}`);
        }
      });
      for (const problem of unreadable) report(`transaction ${rows.transactions[0]?.id}: ${problem}`);
    }
    count += batch.transactions.length;
    after = batch.transactions[MAX_BATCH - 1];
  } while (after);
  return count;
}
