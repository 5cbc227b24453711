import type { Versioned } from '@lek/domain';
import { inBatches, type Row, type StoreWriter, type Table, type Where } from '../store/index.ts';
import { additions, conflict, edits, removals, type Change, type Repository } from './repository.ts';

export async function insertAll<Name extends Table>(
  store: StoreWriter,
  table: Name,
  rows: readonly Row<Name>[],
): Promise<void> {
  for (const batch of inBatches(rows)) await store.insert(table, batch);
}

/** A kind of record that is one row in one table. */
export interface SimpleTable<Kept extends Versioned, Name extends Table> extends Pick<
  Repository<Kept>,
  'kind' | 'label'
> {
  readonly table: Name;
  toRow(record: Kept): Row<Name>;
  /** Always `idAndVersion`. Naming it for each table lets the compiler see that the table has those columns. */
  match(record: Versioned): Where<Name>;
}

export function idAndVersion({ id, version }: Versioned): Versioned {
  return { id, version };
}

/** Removals go first and additions last, so that a unique value can pass from one record to another. */
export async function storeSimply<Kept extends Versioned, Name extends Table>(
  store: StoreWriter,
  simple: SimpleTable<Kept, Name>,
  changes: readonly Change<Kept>[],
): Promise<void> {
  for (const record of removals(changes)) {
    if ((await store.remove(simple.table, simple.match(record))) !== 1) throw conflict(simple, record);
  }
  for (const { before, after } of edits(changes)) {
    const matched = await store.update(simple.table, simple.match(before), simple.toRow(after));
    if (matched !== 1) throw conflict(simple, before);
  }
  await insertAll(store, simple.table, additions(changes).map(simple.toRow));
}
