import { isDeepStrictEqual } from 'node:util';
import type { ItemRow, Outputs, Requests } from '@lek/contract';
import { msg, refusal, transactionLabel, type ItemDraft, type Transaction } from '@lek/domain';
import type { Books } from '../books/books.ts';
import { atVersion } from '../books/repository.ts';
import { pageOf } from '../books/stored-values.ts';
import type { Ledger } from '../books/ledger.ts';
import { filterOf, loadTransactions, transactionsOf } from '../transactions/find.ts';
import { transactionRepository } from '../transactions/repository.ts';
import { revisedTransaction } from '../transactions/record.ts';

type Request = Requests['items'];
type Output = Outputs['items'];

function rowAt(transaction: Transaction | undefined, position: number): ItemRow[] {
  const item = transaction?.items[position];
  if (!transaction || !item) return [];
  const { id, version, date, description, postId } = transaction;
  return [{ ...item, transactionId: id, version, position, date, transactionDescription: description, postId }];
}

export async function listItems(
  books: Books,
  { criteria, order, offset, limit }: Request['list'],
): Promise<Output['list']> {
  const { categoryId, participantId, ...others } = criteria;
  const filter = await filterOf(books, others);
  const found = await books.store.findItems({ filter, categoryId, participantId, order, offset, limit: limit + 1 });
  const [places, next] = pageOf(found, limit, () => offset + limit);
  const transactions = await transactionsOf(books, places);
  const byId = new Map<number, Transaction>(transactions.map((transaction) => [transaction.id, transaction]));
  return { items: places.flatMap(({ transactionId, position }) => rowAt(byId.get(transactionId), position)), next };
}

function changedItems(stored: Transaction, changes: Request['change']['changes']): ItemDraft[] {
  const items: ItemDraft[] = [...stored.items];
  for (const { position, version, categoryId, split } of changes) {
    atVersion(transactionRepository, [stored], { id: stored.id, version });
    const item = items[position];
    if (!item) throw refusal('noItemAtPosition', { transaction: transactionLabel(stored), position });
    items[position] = { ...item, categoryId: categoryId ?? item.categoryId, split: split ?? item.split };
  }
  return items;
}

export function changeItems(ledger: Ledger, { changes }: Request['change']): Promise<Output['change']> {
  return ledger.write({ event: msg('itemsChanged', { count: changes.length }) }, async (writing) => {
    const family = await writing.family();
    const byTransaction = Map.groupBy(changes, ({ transactionId }) => transactionId);
    const transactions = await loadTransactions(writing, byTransaction.keys());
    const revised = [...byTransaction].flatMap(([id, own]) => {
      const stored = atVersion(transactionRepository, transactions, { id, version: own[0]?.version ?? 0 });
      const items = changedItems(stored, own);
      return isDeepStrictEqual(items, stored.items)
        ? []
        : [revisedTransaction(writing, family, stored, { ...stored, items })];
    });
    await writing.apply('transaction', revised);
    return {};
  });
}
