import { outageOf, type Database } from '@lek/database';
import { msg, refusal, type Refusal } from '@lek/domain';
import type { LedgerStore, StoreWriter } from '@lek/service/store';
import { type Access, type Checks } from './access.ts';
import { pacedReader, pacedWriter, type Pace } from './pacing.ts';

/** A write that adds this many transactions may change which plan is best. */
const BULK_TRANSACTIONS = 500;

export interface GuardedStore extends LedgerStore {
  /** Refuses as a write would, if none could be made now. It changes nothing. */
  checkWritable(): Promise<void>;
}

export interface GuardOptions {
  readonly location: string;
  readonly database: Database;
  /** Stops every call at its next batch. */
  readonly signal?: AbortSignal;
}

function outcomeUnknown(): Refusal {
  return refusal('outcomeUnknown', { why: msg('commitUnanswered') });
}

/** Wraps a store in what all three ORMs need and none provides: taking turns, deadlines, recovery and plain messages. */
export function guardedStore(access: Access, { location, database, signal }: GuardOptions): GuardedStore {
  const running = new Set<Promise<unknown>>();
  let closing: Promise<void> | undefined;
  /** Whether a write of this store has got past its first statement, and so has the ledger's lock. */
  let holdsLock = false;

  const paceOf = (checks: Checks, onLocked?: Pace['onLocked']): Pace => ({
    onLocked,
    beforeBatch() {
      if (signal?.aborted) throw refusal('cancelled');
      checks.beforeBatch();
    },
  });

  function refuseIfClosed(): void {
    if (closing) throw refusal('ledgerClosed');
  }

  async function write<Result>(work: (writer: StoreWriter) => Promise<Result>): Promise<Result> {
    let added = 0;
    let isCommitting = false;
    try {
      const result = await access.write((store, checks) =>
        store.write(async (writer) => {
          const pace = paceOf(checks, () => (holdsLock = true));
          const done = await work(pacedWriter(writer, pace, (transactions) => (added += transactions)));
          await checks.beforeCommit();
          isCommitting = true;
          return done;
        }),
      );
      // The write is stored, so a failure from here on must not be reported as its failure.
      if (added >= BULK_TRANSACTIONS && !access.halt()) await database.analyze().then(() => access.renew(), ignore);
      return result;
    } catch (error) {
      throw isCommitting && outageOf(error, location)?.details.reason === 'unreachable' ? outcomeUnknown() : error;
    } finally {
      holdsLock = false;
    }
  }

  async function admit<Result>(call: () => Promise<Result>): Promise<Result> {
    refuseIfClosed();
    const result = call();
    running.add(result);
    try {
      return await result;
    } catch (error) {
      throw outageOf(error, location) ?? error;
    } finally {
      running.delete(result);
    }
  }

  const guarded: GuardedStore = {
    read: (work) =>
      admit(() => access.read((store, checks) => store.read((reader) => work(pacedReader(reader, paceOf(checks)))))),
    write: (work) => admit(() => access.writers(() => write(work))),
    close: () => (closing ??= Promise.allSettled(running).then(() => access.close())),

    async checkWritable() {
      // A long import is no reason to call a server unwell.
      if (holdsLock) return guarded.read((reader) => reader.rows('ledger').then(ignore));
      const rollBack = refusal('cancelled');
      await guarded
        .write((writer) => writer.raiseRevision().then(() => Promise.reject(rollBack)))
        .catch((error: unknown) => (error === rollBack ? undefined : Promise.reject(error)));
    },
  };
  return guarded;
}

function ignore(): void {}
