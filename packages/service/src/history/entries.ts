import { recordKind, type HistoryEntry, type Outputs, type Requests } from '@lek/contract';
import { english, MAX_ID } from '@lek/domain';
import type { Books } from '../books/books.ts';
import { pageOf } from '../books/stored-values.ts';
import type { Bounds } from '../store/index.ts';
import { eventOf } from './events.ts';
import { findChanges } from './snapshots.ts';

type Request = Requests['history'];
type Output = Outputs['history'];

export type Entry = Required<HistoryEntry>;

/** Latest first. */
export async function findEntries(books: Books, revision: Bounds<number>, limit: number): Promise<Entry[]> {
  const rows = await books.store.rows('historyEntries', {
    where: { revision },
    orderBy: [{ revision: 'desc' }],
    limit,
  });
  return rows.map((row) => {
    const event = eventOf(row);
    const kinds = row.kinds.split(' ').map((kind) => recordKind.parse(kind));
    return { ...row, atMs: Number(row.atMs), event, label: english(event), kinds };
  });
}

export async function listHistory(books: Books, { before, limit }: Request['list']): Promise<Output['list']> {
  const found = await findEntries(books, before === undefined ? {} : { lte: before - 1 }, limit + 1);
  const [entries, next] = pageOf(found, limit, ({ revision }) => revision);
  return { entries, next };
}

export async function listChanges(
  books: Books,
  { revision, offset, limit }: Request['changes'],
): Promise<Output['changes']> {
  const found = await findChanges(books, revision, { gte: offset, lte: Math.min(offset + limit, MAX_ID) });
  const [changes, next] = pageOf(found, limit, () => offset + limit);
  return { changes: changes.map(({ change }) => change), next };
}
