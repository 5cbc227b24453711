import type { Halt, Written } from '@lek/contract';
import type { Backups } from './backups.ts';
import { Books, type Registry } from './books.ts';
import { Writing, type WriteOptions } from './writing.ts';
import type { WriteSignal } from './write-signal.ts';
import type { LedgerStore } from '../store/index.ts';

type LedgerParts = Omit<Ledger, 'with' | 'read' | 'write'>;

/** Thrown to roll back a write that changed nothing, so that it does not raise the revision. */
class NothingChanged extends Error {}

/** What every use case is given: a way to read the books, and the one way to change them. */
export class Ledger {
  readonly store: LedgerStore;
  readonly registry: Registry;
  readonly nowMs: () => number;
  readonly writes: WriteSignal;
  readonly backups: () => Promise<Backups>;
  /** Why nothing more can be saved, if that is so. */
  readonly halt: () => Halt | undefined;
  /** Whom History names for each write. */
  readonly actor: string | null;
  /** Rolls a write back at its next batch. */
  readonly signal?: AbortSignal;

  constructor(parts: LedgerParts) {
    this.store = parts.store;
    this.registry = parts.registry;
    this.nowMs = parts.nowMs;
    this.writes = parts.writes;
    this.backups = parts.backups;
    this.halt = parts.halt;
    this.actor = parts.actor;
    this.signal = parts.signal;
  }

  with(changes: Partial<Pick<LedgerParts, 'actor' | 'signal'>>): Ledger {
    const { store, registry, nowMs, writes, backups, halt, actor, signal } = this;
    return new Ledger({ store, registry, nowMs, writes, backups, halt, actor, signal, ...changes });
  }

  read<Result>(work: (books: Books) => Promise<Result>): Promise<Result> {
    return this.store.read((reader) => work(new Books(reader, this.registry)));
  }

  /** One database transaction, one entry in History, one undo step and one change event. */
  async write<Result extends object>(
    options: WriteOptions,
    work: (writing: Writing) => Promise<Result>,
  ): Promise<Result & Written> {
    let unchanged: Result | undefined;
    try {
      const written = await this.store.write(async (writer) => {
        const writing = new Writing(writer, this.registry, await writer.raiseRevision(), options, this.signal);
        const result = await work(writing);
        if (writing.isEmpty) {
          unchanged = result;
          throw new NothingChanged();
        }
        await writing.finish(this.actor, this.nowMs());
        return { ...result, revision: writing.revision };
      });
      this.writes.announce();
      return written;
    } catch (error) {
      if (error instanceof NothingChanged && unchanged) return { ...unchanged, revision: null };
      throw error;
    }
  }
}
