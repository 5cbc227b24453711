import { idOf, MAX_RECEIPTS_PER_TRANSACTION, msg, RECEIPT_TYPES, refusal, type Receipt } from '@lek/domain';
import type { Books } from '../books/books.ts';
import { additions, conflict, notFound, removed } from '../books/repository.ts';
import { simpleRepository, type SimpleRepository } from '../books/simple-records.ts';
import { oneOf } from '../books/stored-values.ts';

async function checkAdditions(books: Books, fresh: readonly Receipt[]): Promise<void> {
  const ids = { in: fresh.map(({ transactionId }) => transactionId) };
  const existing = new Set((await books.store.rows('transactions', { where: { id: ids } })).map(({ id }) => id));
  const all = [...(await receiptRepository.find(books, { where: { transactionId: ids } })), ...fresh];
  for (const [transactionId, attached] of Map.groupBy(all, (receipt) => receipt.transactionId)) {
    if (!existing.has(transactionId)) throw notFound('transaction', transactionId);
    if (attached.length > MAX_RECEIPTS_PER_TRANSACTION) {
      throw refusal('tooManyReceipts', { max: MAX_RECEIPTS_PER_TRANSACTION });
    }
    for (const [, repeated] of Map.groupBy(attached, ({ hash }) => hash).values()) {
      if (repeated) throw conflict(receiptRepository, repeated);
    }
  }
}

const receipts = simpleRepository<Receipt, 'receipts'>({
  kind: 'receipt',
  table: 'receipts',
  fields: {
    transactionId: { read: (row) => idOf(row.transactionId) },
    name: { type: 'text' },
    hash: { type: 'text' },
    type: { read: (row) => oneOf(RECEIPT_TYPES, row.type) },
    sizeBytes: { type: 'number' },
  },
  label: ({ name }) => msg('theReceipt', { name }),
  async check(writing, changes) {
    if (additions(changes).length > 0) await checkAdditions(writing, additions(changes));
  },
});

/** A receipt is outside its transaction's version and lock, so a posted transaction can still be given one. */
export const receiptRepository: SimpleRepository<Receipt, 'receipts'> = {
  ...receipts,
  async removeOwnedBy(writing, kind, ids) {
    if (kind !== 'transaction') return;
    const owned = await receipts.find(writing, { where: { transactionId: { in: ids } } });
    await writing.apply('receipt', owned.map(removed));
  },
};
