import { idOf, invalid, MAX_RECEIPTS_PER_TRANSACTION, RECEIPT_TYPES, type Receipt } from '@lek/domain';
import type { Books } from '../books/books.ts';
import { additions, conflict, notFound, removed, type Repository } from '../books/repository.ts';
import { idAndVersion, storeSimply, type SimpleTable } from '../books/simple-records.ts';
import { oneOf } from '../books/stored-values.ts';
import type { Writing } from '../books/writing.ts';
import type { Where } from '../store/index.ts';

export async function findReceipts(books: Books, where: Where<'receipts'>, limit?: number): Promise<Receipt[]> {
  return (await books.store.rows('receipts', { where, orderBy: [{ id: 'asc' }], limit })).map((row) => ({
    id: idOf(row.id),
    version: row.version,
    transactionId: idOf(row.transactionId),
    name: row.name,
    hash: row.hash,
    type: oneOf(RECEIPT_TYPES, row.type),
    sizeBytes: row.sizeBytes,
  }));
}

const receipts: SimpleTable<Receipt, 'receipts'> = {
  kind: 'receipt',
  label: ({ name }) => `the receipt "${name}"`,
  table: 'receipts',
  toRow: (receipt) => receipt,
  match: idAndVersion,
};

async function checkAdditions(books: Books, fresh: readonly Receipt[]): Promise<void> {
  const ids = { in: fresh.map(({ transactionId }) => transactionId) };
  const existing = new Set((await books.store.rows('transactions', { where: { id: ids } })).map(({ id }) => id));
  const all = [...(await findReceipts(books, { transactionId: ids })), ...fresh];
  for (const [transactionId, attached] of Map.groupBy(all, (receipt) => receipt.transactionId)) {
    if (!existing.has(transactionId)) throw notFound('transaction', transactionId);
    if (attached.length > MAX_RECEIPTS_PER_TRANSACTION) {
      throw invalid(`a transaction may have at most ${MAX_RECEIPTS_PER_TRANSACTION} receipts`);
    }
    for (const [, repeated] of Map.groupBy(attached, ({ hash }) => hash).values()) {
      if (repeated) throw conflict(receipts, repeated);
    }
  }
}

/** A receipt is outside its transaction's version and lock, so a posted transaction can still be given one. */
export const receiptRepository: Repository<Receipt> = {
  kind: receipts.kind,
  label: receipts.label,
  load: (books, ids) => findReceipts(books, { id: { in: ids } }),

  async store(writing, changes) {
    const fresh = additions(changes);
    if (fresh.length > 0) await checkAdditions(writing, fresh);
    await storeSimply(writing.store, receipts, changes);
  },
};

/** For transactions that are about to be deleted. It is part of the same write, so undo brings the receipts back. */
export async function removeReceiptsOf(writing: Writing, transactionIds: number[]): Promise<void> {
  if (transactionIds.length === 0) return;
  await writing.apply('receipt', (await findReceipts(writing, { transactionId: { in: transactionIds } })).map(removed));
}
