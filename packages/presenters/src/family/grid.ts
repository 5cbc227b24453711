import type { Named } from '@lek/domain';

export interface NamedFields {
  readonly name: string;
  readonly archived: boolean;
}

/** What the user has done to one row. It holds only the fields they touched, so the others follow the ledger. */
export interface RowEdit<Stored, Fields> {
  /** The record as it was when they began. Null for a new row. */
  readonly base: Stored | null;
  readonly changed: Partial<Fields>;
  readonly removed: boolean;
}

/** By row key. */
export type GridEdits<Stored, Fields> = ReadonlyMap<string, RowEdit<Stored, Fields>>;

export interface GridRow<Stored, Fields> extends RowEdit<Stored, Fields> {
  readonly key: string;
  /** The record as it is now. */
  readonly stored: Stored | undefined;
  readonly fields: Fields;
  readonly status: 'saved' | 'new' | 'edited' | 'removed';
  /** Someone else has changed or deleted the record since the edit began. */
  readonly clashes: boolean;
}

/** The stored records with the edits laid over them, then the new rows. */
export function gridRows<Stored extends Named, Fields>(
  records: readonly Stored[],
  edits: GridEdits<Stored, Fields>,
  fieldsOf: (record: Stored | null) => Fields,
): GridRow<Stored, Fields>[] {
  const byKey = new Map(records.map((record) => [String(record.id), record]));
  return [...new Set([...byKey.keys(), ...edits.keys()])].map((key) => {
    const [stored, edit] = [byKey.get(key), edits.get(key)];
    const { base = stored ?? null, changed = {}, removed = false } = edit ?? {};
    return {
      key,
      base,
      changed,
      removed,
      stored,
      fields: { ...fieldsOf(stored ?? base), ...changed },
      status: !edit ? 'saved' : removed ? 'removed' : base ? 'edited' : 'new',
      clashes: base !== null && base.version !== stored?.version,
    };
  });
}

/** Typing a field back to what it was is no edit. A new row is one even while it is blank. */
export function withEdit<Stored, Fields extends object>(
  edits: GridEdits<Stored, Fields>,
  key: string,
  edit: RowEdit<Stored, Fields> | undefined,
  fieldsOf: (record: Stored | null) => Fields,
): GridEdits<Stored, Fields> {
  const next = new Map(edits);
  const original = edit?.base && fieldsOf(edit.base);
  const idle =
    original && !edit?.removed && JSON.stringify({ ...original, ...edit?.changed }) === JSON.stringify(original);
  if (edit && !idle) next.set(key, edit);
  else next.delete(key);
  return next;
}
