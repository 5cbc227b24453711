import { accountIn, categoryIn, msg, participantIn, type Message, type Versioned } from '@lek/domain';
import { inBatches, MAX_BATCH } from '../store/index.ts';
import type { ReadRow, Row, RowQuery, StoreWriter, Table } from '../store/index.ts';
import type { Books } from './books.ts';
import { isFamilyKind, namedBy, readField, writeField } from './fields.ts';
import type { AnyField, FamilyKind, Fields, References } from './fields.ts';
import { additions, conflict, edits, outcomes, removals } from './repository.ts';
import type { Change, Naming, Repository } from './repository.ts';
import type { Writing } from './writing.ts';

export async function insertAll<Name extends Table>(
  store: StoreWriter,
  table: Name,
  rows: readonly Row<Name>[],
): Promise<void> {
  for (const batch of inBatches(rows)) await store.insert(table, batch);
}

/** Removals go first and additions last, so that a unique value can pass from one record to another. */
export async function storeRows<Kept extends Versioned, Name extends Table>(
  store: StoreWriter,
  rows: Naming<Kept> & { readonly table: Name; toRow(record: Kept): Row<Name> },
  changes: readonly Change<Kept>[],
): Promise<void> {
  // Undoing an import removes thousands, so they go a batch at a time.
  for (const [version, group] of Map.groupBy(removals(changes), (record) => record.version)) {
    const matched = await store.remove(rows.table, cast({ id: { in: group.map(({ id }) => id) }, version }));
    if (group[0] && matched !== group.length) throw conflict(rows, group[0]);
  }
  for (const { before, after } of edits(changes)) {
    const matched = await store.update(rows.table, cast({ id: before.id, version: before.version }), rows.toRow(after));
    if (matched !== 1) throw conflict(rows, before);
  }
  await insertAll(store, rows.table, additions(changes).map(rows.toRow));
}

/** What is put together field by field has lost its type. `Fields` has held the declaration against both sides. */
// oxlint-disable-next-line typescript/no-unnecessary-type-parameters
export function cast<Known>(assembled: unknown): Known {
  // oxlint-disable-next-line typescript/no-unsafe-type-assertion
  return assembled as Known;
}

/** The document's list for a kind whose fields all have a type. */
export interface DeclaredList<Kept> {
  readonly name: string;
  readonly max: number;
  /** Where the ledger has a record with the same key, the ledger's stands. */
  keyOf(record: Kept): string;
  /** The refusal for a key that the list has twice, unless `check` refuses that. */
  twice?(record: Kept): Error;
}

/** A kind of record that is one row in one table. Loading, saving and the checks of what it refers to follow from this. */
export interface Declaration<Kept extends Versioned, Name extends Table> extends Naming<Kept> {
  readonly table: Name;
  readonly fields: Fields<Kept, ReadRow<Name>>;
  /** Columns that are worked out from the record, to find it by. */
  lookups?(record: Kept): Partial<Row<Name>>;
  /** What it names inside its custom fields. */
  references?(record: Kept): References;
  /** Ends "… cannot be deleted, because". */
  usedBecause?(record: Kept): Message;
  /** Its own rules. It sees the books as they are before the changes. */
  check?(writing: Writing, changes: readonly Change<Kept>[]): Promise<void>;
  readonly list?: DeclaredList<Kept>;
}

export interface SimpleRepository<Kept extends Versioned, Name extends Table> extends Repository<Kept> {
  readonly declaration: Declaration<Kept, Name>;
  /** In the order of their ids, unless the query has another. */
  find(books: Books, query?: RowQuery<Name>): Promise<Kept[]>;
  /** All of them, a batch at a time. */
  batches(books: Books): AsyncGenerator<Kept[]>;
}

const IN_FAMILY = { participant: participantIn, account: accountIn, category: categoryIn };

export function simpleRepository<Kept extends Versioned, Name extends Table>(
  declaration: Declaration<Kept, Name>,
): SimpleRepository<Kept, Name> {
  const { kind, label, table } = declaration;
  const fields = Object.entries(cast<Record<string, AnyField>>(declaration.fields));

  function fromRow(row: ReadRow<Name>): Kept {
    const { id, version } = cast<Versioned>(row);
    const record: Record<string, unknown> = { id, version };
    for (const [name, field] of fields) record[name] = readField(name, field, row);
    return cast(record);
  }

  function toRow(record: Kept): Row<Name> {
    const columns = fields.map(([name, field]) => writeField(name, field, Reflect.get(record, name)));
    return Object.assign({ id: record.id, version: record.version }, ...columns, declaration.lookups?.(record));
  }

  const namedIn = (record: Kept, other: FamilyKind): number[] => [
    ...fields.flatMap(([name, field]) => namedBy(field, Reflect.get(record, name), other)),
    ...(declaration.references?.(record)[other] ?? []),
  ];

  const find = async (books: Books, query?: RowQuery<Name>): Promise<Kept[]> =>
    (await books.store.rows(table, { orderBy: cast([{ id: 'asc' }]), ...query })).map(fromRow);

  /** Those that may name one of these. A column is asked, while what is inside a field can only be read through. */
  async function possibleUsers(books: Books, other: FamilyKind, ids: number[]): Promise<Kept[]> {
    const hasWeights = other === 'participant' && fields.some(([, { type }]) => type === 'weights');
    if (hasWeights || declaration.references) return find(books);
    const columns = fields.flatMap(([name, { type, column = name }]) => (type === other ? [column] : []));
    const first = (column: string): Promise<Kept[]> =>
      find(books, { where: cast({ [column]: { in: ids } }), limit: 1 });
    return (await Array.fromAsync(columns, first)).flat();
  }

  return {
    kind,
    label,
    declaration,
    find,
    load: (books, ids) => find(books, { where: cast({ id: { in: ids } }) }),

    async *batches(books) {
      for (let from: number | undefined = 1; from !== undefined;) {
        const records = await find(books, { where: cast({ id: { gte: from } }), limit: MAX_BATCH + 1 });
        if (records.length > 0) yield records.slice(0, MAX_BATCH);
        from = records[MAX_BATCH]?.id;
      }
    },

    async store(writing, changes) {
      for (const other of ['account', 'category', 'participant'] as const) {
        const ids = new Set(outcomes(changes).flatMap((record) => namedIn(record, other)));
        for (const id of ids) IN_FAMILY[other](await writing.family(), cast(id));
      }
      await declaration.check?.(writing, changes);
      await storeRows(writing.store, { kind, label, table, toRow }, changes);
    },

    async findUse(books, other, ids) {
      if (!isFamilyKind(other)) return undefined;
      for (const record of await possibleUsers(books, other, ids)) {
        const id = namedIn(record, other).find((named) => ids.includes(named));
        if (id) return { id, reason: declaration.usedBecause?.(record) ?? msg('usedBy', { record: label(record) }) };
      }
      return undefined;
    },
  };
}

/** The records as they will be once the changes are stored. */
export function withChanges<Kept extends Versioned>(stored: readonly Kept[], changes: readonly Change<Kept>[]): Kept[] {
  const changedIds = new Set(changes.map(({ before }) => before?.id));
  return [...stored.filter(({ id }) => !changedIds.has(id)), ...outcomes(changes)];
}
