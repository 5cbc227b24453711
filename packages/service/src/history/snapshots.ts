import { change, type RecordedChange } from '@lek/contract';
import type { Books } from '../books/books.ts';
import type { Bounds } from '../store/index.ts';
import { earlierSource } from '../transactions/earlier-formats.ts';

// A snapshot has the fields that its record had when it was taken. For reading, a newer field gets its schema's default.
// For undo it gets the record's present value instead, since the change cannot have touched a field that did not exist.

export interface StoredChange {
  /** In today's shape. */
  readonly change: RecordedChange;
  /** As they were written. */
  readonly written: { readonly before: unknown; readonly after: unknown };
}

/** For newer fields whose value follows from the older ones, which no default can say. */
function upgraded(kind: string, snapshot: { key?: unknown } | null): unknown {
  return kind === 'transaction' && snapshot ? { ...earlierSource(String(snapshot.key)), ...snapshot } : snapshot;
}

export async function findChanges(books: Books, revision: number, position: Bounds<number>): Promise<StoredChange[]> {
  const rows = await books.store.rows('historyChanges', {
    where: { revision, position },
    orderBy: [{ position: 'asc' }],
  });
  return rows.map(({ kind, ...row }) => {
    const [before, after] = [JSON.parse(row.before ?? 'null'), JSON.parse(row.after ?? 'null')];
    const today = change.parse({ kind, before: upgraded(kind, before), after: upgraded(kind, after) });
    return { change: today, written: { before, after } };
  });
}

function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null;
}

/** Gives each field of `snapshot` that was not `written`, at any depth, the value that it has in `current`. */
export function adoptNewerFields(snapshot: unknown, written: unknown, current: unknown): void {
  if (!isObject(snapshot) || !isObject(written) || !isObject(current)) return;
  for (const name of Object.keys(snapshot)) {
    if (name in written) adoptNewerFields(snapshot[name], written[name], current[name]);
    else if (name in current) snapshot[name] = current[name];
  }
}
