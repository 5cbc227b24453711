import type { RecordKind } from '@lek/contract';
import { refusal, type Message, type Refusal, type Versioned } from '@lek/domain';
import type { Books } from './books.ts';
import type { Writing } from './writing.ts';

/** A record added (no `before`), removed (no `after`) or edited (`after` is one version on). */
export interface Change<Kept> {
  readonly before: Kept | null;
  readonly after: Kept | null;
}

/** Knows one kind of record: how it is stored, and what must hold whichever use case changes it. */
export interface Repository<Kept extends Versioned> {
  readonly kind: RecordKind;
  /** How messages name a record. */
  label(record: Kept): Message;
  /** Takes from 1 to `MAX_BATCH` ids, and leaves out those that do not exist. */
  load(books: Books, ids: number[]): Promise<Kept[]>;
  /** Takes up to `MAX_BATCH` changes, each to a different record, and refuses those that break a rule. */
  store(writing: Writing, changes: readonly Change<Kept>[]): Promise<void>;
  /** If records of this kind refer to one of those others, says which, as in "it has transactions". */
  findUse?(books: Books, kind: RecordKind, ids: number[]): Promise<{ id: number; reason: Message } | undefined>;
  /** Removes the records of this kind that belong to those others, in the same write, so that undo brings them back. */
  removeOwnedBy?(writing: Writing, kind: RecordKind, ids: number[]): Promise<void>;
  /** Fields that LEK sets behind the user's back. A change to them does not stand in the way of an undo. */
  readonly bookkeeping?: readonly string[];
  /** Whether LEK adds this record unasked, when a write first needs it. Undoing that write leaves it if it is wanted. */
  isMadeOnDemand?(record: Kept): boolean;
  /** Completes a snapshot from an earlier format before undo stores it. */
  revive?(writing: Writing, snapshot: Kept): Kept;
}

export function added<Kept>(after: Kept): Change<Kept> {
  return { before: null, after };
}

export function removed<Kept>(before: Kept): Change<Kept> {
  return { before, after: null };
}

export function edited<Kept extends Versioned>(before: Kept, values: Partial<Kept>): { before: Kept; after: Kept } {
  return { before, after: { ...before, ...values, id: before.id, version: before.version + 1 } };
}

export function additions<Kept>(changes: readonly Change<Kept>[]): Kept[] {
  return changes.flatMap(({ before, after }) => (after && !before ? [after] : []));
}

export function removals<Kept>(changes: readonly Change<Kept>[]): Kept[] {
  return changes.flatMap(({ before, after }) => (before && !after ? [before] : []));
}

export function edits<Kept>(changes: readonly Change<Kept>[]): { before: Kept; after: Kept }[] {
  return changes.flatMap(({ before, after }) => (before && after ? [{ before, after }] : []));
}

/** The records as the changes leave them. */
export function outcomes<Kept>(changes: readonly Change<Kept>[]): Kept[] {
  return changes.flatMap(({ after }) => (after ? [after] : []));
}

export type Naming<Kept extends Versioned> = Pick<Repository<Kept>, 'kind' | 'label'>;

export function conflict<Kept extends Versioned>(repository: Naming<Kept>, record: Kept): Refusal {
  const { kind, label } = repository;
  return refusal('changedMeanwhile', { record: label(record) }).about({ kind, id: record.id });
}

export function notFound(kind: RecordKind, id: number): Refusal {
  return refusal('recordNotFound', { kind, id }).about({ kind, id });
}

/** The record that a caller means, provided that it is still as they read it. */
export function atVersion<Kept extends Versioned>(
  repository: Naming<Kept>,
  records: readonly Kept[],
  { id, version }: Versioned,
): Kept {
  const record = records.find((candidate) => candidate.id === id);
  if (!record) throw notFound(repository.kind, id);
  if (record.version !== version) throw conflict(repository, record);
  return record;
}
