import {
  atPlace,
  checkReceiptSize,
  descriptionOf,
  idOf,
  parseReceiptFileName,
  receiptFileName,
  refusal,
} from '@lek/domain';
import type { Receipt } from '@lek/domain';
import { receiptRecord, type ReceiptRecord } from '@lek/formats/document';
import type { Books } from '../books/books.ts';
import { added } from '../books/repository.ts';
import type { Merge, Section } from '../books/section.ts';
import { keysInUse } from '../transactions/spent-keys.ts';
import { factsOf, hasContent, loadContent, storeContent, type ContentFacts } from './content.ts';
import { receiptRepository } from './repository.ts';

/** The files that the ledger's document names, each once. One that was imported without its content has none. */
export async function* exportAttachments(books: Books): AsyncGenerator<{ file: string; content?: Uint8Array }> {
  const seen = new Set<string>();
  for await (const receipts of receiptRepository.batches(books)) {
    for (const receipt of receipts) {
      if (seen.has(receipt.hash)) continue;
      seen.add(receipt.hash);
      yield { file: receiptFileName(receipt), content: await loadContent(books, receipt.hash) };
    }
  }
}

async function takeContent({ writing, attachments }: Merge, named: ContentFacts, place: () => string): Promise<void> {
  if (!attachments || (await hasContent(writing, named.hash))) return;
  const file = receiptFileName(named);
  const content = await attachments(file);
  const checked = atPlace(place, () => {
    if (!content) throw refusal('attachmentMissing', { file });
    if (receiptFileName(factsOf(file, content)) !== file) throw refusal('attachmentAltered', { file });
    return content;
  });
  await storeContent(writing, named.hash, checked);
}

/** Without their files the receipts come in as names alone, and a later import that has the files completes them. */
export const receiptsSection: Section = {
  name: 'receipts',

  async *export(books) {
    for await (const receipts of receiptRepository.batches(books)) {
      const where = { id: { in: receipts.map(({ transactionId }) => transactionId) } };
      const keys = new Map((await books.store.rows('transactions', { where })).map(({ id, key }) => [id, key]));
      yield receipts.map((receipt): ReceiptRecord => ({
        transaction: keys.get(receipt.transactionId) ?? '',
        name: receipt.name,
        file: receiptFileName(receipt),
        size: receipt.sizeBytes,
      }));
    }
  },

  async import(merge) {
    const { writing, document } = merge;
    for await (const batch of document.batches('receipts', receiptRecord)) {
      const keys = batch.map(({ record }) => record.transaction);
      const ids = await keysInUse(writing, keys);
      const live = [...ids.values()].filter((id) => id !== null);
      const stored =
        live.length > 0 ? await receiptRepository.find(writing, { where: { transactionId: { in: live } } }) : [];
      const attached = new Set(stored.map(({ transactionId, hash }) => `${transactionId} ${hash}`));
      const fresh: Receipt[] = [];
      for (const { record, place } of batch) {
        const id = ids.get(record.transaction);
        const named = atPlace(place, () => {
          if (id === undefined) throw refusal('unknownTransactionKey', { key: record.transaction });
          checkReceiptSize(record.name, record.size);
          return { name: descriptionOf(record.name), ...parseReceiptFileName(record.file), sizeBytes: record.size };
        });
        // The ledger has deleted this transaction.
        if (!id) continue;
        await takeContent(merge, named, place);
        if (attached.has(`${id} ${named.hash}`)) continue;
        attached.add(`${id} ${named.hash}`);
        fresh.push({ ...named, id: writing.newId(), version: 1, transactionId: idOf(id) });
      }
      await writing.apply('receipt', fresh.map(added));
    }
  },
};
