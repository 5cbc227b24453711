import { isDeepStrictEqual } from 'node:util';
import type { Outputs, RecordKind, Records, Requests } from '@lek/contract';
import { english, msg, refusal } from '@lek/domain';
import { added, conflict, edited, removed, type Change, type Repository } from '../books/repository.ts';
import type { Writing } from '../books/writing.ts';
import type { Ledger } from '../books/ledger.ts';
import { MAX_BATCH } from '../store/index.ts';
import { findEntries } from './entries.ts';
import { reversalOf } from './events.ts';
import { adoptNewerFields, findChanges, type StoredChange } from './snapshots.ts';

function idIn({ before, after }: Change<{ id: number }>): number {
  return before?.id ?? after?.id ?? 0;
}

type Undone<Kept> = Change<Kept> & Pick<StoredChange, 'written'>;

/** Consecutive changes to different records of one kind, which can be applied together. */
function runsOf(stored: readonly StoredChange[]): { kind: RecordKind; changes: Undone<Records[RecordKind]>[] }[] {
  const runs: ReturnType<typeof runsOf> = [];
  for (const { change, written } of stored) {
    const run = runs.at(-1);
    if (run?.kind === change.kind && run.changes.every((other) => idIn(other) !== idIn(change)))
      run.changes.push({ ...change, written });
    else runs.push({ kind: change.kind, changes: [{ ...change, written }] });
  }
  return runs;
}

function differing(left: object, right: object): string[] {
  return Object.keys(right).filter(
    (name) => name !== 'version' && !isDeepStrictEqual(Reflect.get(left, name), Reflect.get(right, name)),
  );
}

/**
 * The record must still be as the write left it. That is judged by content, because undoing a later write
 * brings the content back under a new version.
 */
function inverseOf<Kept extends Records[RecordKind]>(
  repository: Repository<Kept>,
  { before, after, written }: Undone<Kept>,
  current: Kept | undefined,
  restoredVersion: number,
): Change<Kept> {
  // History from a backup does not know which versions were given out after it was made.
  if (!after && before && !current) return added({ ...before, version: Math.max(before.version, restoredVersion) + 1 });
  if (!current) {
    const record = after ? repository.label(after) : msg('theRecord');
    throw refusal('deletedMeanwhile', { record }).about({ kind: repository.kind, id: idIn({ before, after }) });
  }
  if (!after) throw conflict(repository, current);
  adoptNewerFields(before, written.before, current);
  adoptNewerFields(after, written.after, current);

  const isUsers = (name: string): boolean => !repository.bookkeeping?.includes(name);
  const touched = differing(before ?? {}, after);
  const isOnlyBookkeeping = touched.length > 0 && !touched.some(isUsers);
  if (!isOnlyBookkeeping && differing(after, current).some(isUsers)) throw conflict(repository, current);
  if (!before) return removed(current);
  return edited(current, {
    ...current,
    ...Object.fromEntries(touched.map((name) => [name, Reflect.get(before, name)])),
  });
}

/** A record that came along with a write, such as an import's category, and that has since been changed or used. */
async function isStillWanted<Kept extends Records[RecordKind]>(
  writing: Writing,
  repository: Repository<Kept>,
  { before, after, written }: Undone<Kept>,
  current: Kept | undefined,
): Promise<boolean> {
  if (before || !after || !current || !repository.isMadeOnDemand?.(current)) return false;
  adoptNewerFields(after, written.after, current);
  if (differing(after, current).length > 0) return true;
  for (const other of Object.values(writing.registry.repositories))
    if (await other.findUse?.(writing, repository.kind, [current.id])) return true;
  return false;
}

async function revertRun<Kind extends RecordKind>(
  writing: Writing,
  kind: Kind,
  changes: Undone<Records[Kind]>[],
): Promise<void> {
  const repository: Repository<Records[Kind]> = writing.registry.repositories[kind];
  const stored = new Map(
    (await repository.load(writing, changes.map(idIn))).map((record) => [Number(record.id), record]),
  );
  const { restoredVersion } = await writing.head();
  const inverses: Change<Records[Kind]>[] = [];
  for (const change of changes) {
    const current = stored.get(idIn(change));
    // With nothing undone yet, the record is what the write was for, and not something that came along.
    if (!writing.isEmpty && (await isStillWanted(writing, repository, change, current))) continue;
    inverses.push(inverseOf(repository, change, current, restoredVersion));
  }
  await writing.apply(
    kind,
    inverses.map(({ before, after }) => ({ before, after: after && (repository.revive?.(writing, after) ?? after) })),
  );
}

/** Applies a write's changes backwards, through the ordinary write path, so that locks and rules hold for undo too. */
export function revertWrite(
  ledger: Ledger,
  { revision }: Requests['history']['revert'],
): Promise<Outputs['history']['revert']> {
  return ledger.write({ event: null }, async (writing) => {
    const [entry] = await findEntries(writing, { gte: revision, lte: revision }, 1);
    if (!entry) throw refusal('noSuchChange', { revision });
    if (!entry.complete || entry.changeCount === 0) throw refusal('cannotBeUndone', { change: entry.event });
    const event = reversalOf(entry.event);
    writing.event = event;

    for (let end = entry.changeCount; end > 0; end -= MAX_BATCH) {
      const changes = await findChanges(writing, revision, { gte: end - MAX_BATCH, lte: end - 1 });
      for (const run of runsOf(changes.toReversed())) await revertRun(writing, run.kind, run.changes);
    }
    return { label: english(event), event };
  });
}
