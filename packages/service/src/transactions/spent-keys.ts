import type { Records } from '@lek/contract';
import type { Books } from '../books/books.ts';
import type { Repository } from '../books/repository.ts';
import { idAndVersion, storeSimply, type SimpleTable } from '../books/simple-records.ts';
import { inBatches } from '../store/index.ts';

type SpentKey = Records['spentKey'];

const spentKeys: SimpleTable<SpentKey, 'spentKeys'> = {
  kind: 'spentKey',
  label: () => 'a deleted transaction',
  table: 'spentKeys',
  toRow: (spent) => spent,
  match: idAndVersion,
};

/** A spent key is a record of its own, so undoing a deletion frees it, while undoing a creation never spends it. */
export const spentKeyRepository: Repository<SpentKey> = {
  kind: spentKeys.kind,
  label: spentKeys.label,
  load: async (books, ids) =>
    (await books.store.rows('spentKeys', { where: { id: { in: ids } } })).map(({ id, version, key }) => ({
      id,
      version,
      key,
    })),
  store: (writing, changes) => storeSimply(writing.store, spentKeys, changes),
};

/** Each of these keys that has been used, with its transaction's id, or null if that was deleted. */
export async function keysInUse(books: Books, keys: readonly string[]): Promise<Map<string, number | null>> {
  const used = new Map<string, number | null>();
  for (const batch of inBatches(keys)) {
    const where = { key: { in: batch } };
    for (const { key, id } of await books.store.rows('transactions', { where })) used.set(key, id);
    for (const { key } of await books.store.rows('spentKeys', { where })) used.set(key, null);
  }
  return used;
}
