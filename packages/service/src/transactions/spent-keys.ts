import type { Records } from '@lek/contract';
import { msg } from '@lek/domain';
import type { Books } from '../books/books.ts';
import { simpleRepository } from '../books/simple-records.ts';
import { inBatches } from '../store/index.ts';
import { added } from '../books/repository.ts';
import type { Writing } from '../books/writing.ts';

/** A spent key is a record of its own, so undoing a deletion frees it, while undoing a creation never spends it. */
export const spentKeyRepository = simpleRepository<Records['spentKey'], 'spentKeys'>({
  kind: 'spentKey',
  table: 'spentKeys',
  fields: { key: { type: 'text' } },
  label: () => msg('aDeletedTransaction'),
});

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

export function spendKeys(writing: Writing, keys: readonly string[]): Promise<void> {
  const spent = keys.map((key) => added({ id: writing.newId(), version: 1, key }));
  return writing.apply('spentKey', spent);
}
