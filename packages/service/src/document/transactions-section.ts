import { atPlace, keyOf, refusal, type Transaction } from '@lek/domain';
import { keyRecord, transactionRecord, type LedgerDocument } from '@lek/formats/document';
import { added } from '../books/repository.ts';
import { claimsAmong } from '../transactions/earlier-formats.ts';
import { transactionBatches } from '../transactions/find.ts';
import { keysInUse, spentKeyRepository, spendKeys } from '../transactions/spent-keys.ts';
import { Names } from './names.ts';
import { DocumentPosts } from './posts-section.ts';
import type { Section } from '../books/section.ts';
import { ContentKeys, divisionOf, draftOf, sourceIn, toRecord } from './transaction-records.ts';

async function* deletedKeysIn(document: LedgerDocument): AsyncGenerator<string> {
  for await (const batch of document.batches('deletedKeys', keyRecord)) yield* batch.map(({ record }) => record);
}

export const transactionsSection: Section = {
  name: 'transactions',

  async *export(books) {
    const family = await books.family();
    for await (const batch of transactionBatches(books))
      yield batch.map((transaction) => toRecord(transaction, family));
  },

  async import(merge) {
    const { writing, document, counts, owners, onProgress } = merge;
    const names = new Names(await writing.family());
    const posts = await DocumentPosts.read(merge);
    const contentKeys = new ContentKeys();
    const claims = await claimsAmong(deletedKeysIn(document));
    const lastIdBefore = (await writing.head()).lastTransactionId;

    for await (const batch of document.batches('transactions', transactionRecord)) {
      const read = batch.map(({ record, place }) =>
        atPlace(place, () => {
          const draft = draftOf(record, names, owners);
          const key = record.key === undefined ? contentKeys.next(record, draft) : keyOf(record.key);
          const postId = record.post ? posts.idOf(record.post) : null;
          const source = sourceIn(record, key, claims);
          return { record, place, key, source, postId, draft, divided: divisionOf(record, draft, names) };
        }),
      );

      const keys = read.map(({ key }) => key);
      const used = await keysInUse(writing, keys);
      const fresh: Transaction[] = [];
      for (const { record, place, key, source, postId, draft, divided } of read) {
        if ((used.get(key) ?? 0) > lastIdBefore) throw refusal('keyRepeated', { key }).within('at', { place: place() });
        if (used.has(key)) continue;
        const id = writing.newTransactionId(record.number);
        const movements = divided.movements.map((movement, index) => ({
          ...movement,
          id: writing.newId<'movement'>(),
          tick: record.movements[index]?.tick ?? 'open',
        }));
        const items = divided.items.map((item) => ({ id: writing.newId<'item'>(), ...item }));
        fresh.push({ ...draft, ...source, id, version: 1, postId, movements, items });
        used.set(key, id);
      }

      await posts.addFor(writing, fresh);
      await writing.apply('transaction', fresh.map(added));
      counts.added += fresh.length;
      counts.skipped += batch.length - fresh.length;
      onProgress(counts.added + counts.skipped, document.count('transactions'));
    }

    await posts.finish(writing);
    // A rebuilt ledger does not give out again the numbers of its deleted transactions.
    const { lastNumber = 0 } = document.head;
    if (lastIdBefore === 0 && lastNumber > (await writing.head()).lastTransactionId)
      writing.newTransactionId(lastNumber);
  },
};

export const deletedKeysSection: Section = {
  name: 'deletedKeys',

  async *export(books) {
    for await (const batch of spentKeyRepository.batches(books)) yield batch.map(({ key }) => key);
  },

  async import({ writing, document }) {
    for await (const batch of document.batches('deletedKeys', keyRecord)) {
      const keys = [...new Set(batch.map(({ record, place }) => atPlace(place, () => keyOf(record))))];
      const used = await keysInUse(writing, keys);
      const unused = keys.filter((key) => !used.has(key));
      await spendKeys(writing, unused);
    }
  },
};
