import type { Halt } from '@lek/contract';
import { msg, newQueue, refusal, type Queue, type Refusal } from '@lek/domain';
import type { LedgerStore } from '@lek/service/store';

/** How long a call waits for those ahead of it in this process. */
export const MAX_TURN_WAIT_MS = 15_000;

export function waitedTooLong(): Refusal {
  return refusal('busy', { subject: msg('theLedger'), with: 'work' });
}

/** Work whose turn does not come in time is refused, and never starts. */
export function queueWithDeadline(): Queue {
  const inTurn = newQueue();
  return (work) =>
    new Promise((resolve, reject) => {
      let isTooLate = false;
      const timer = setTimeout(() => {
        isTooLate = true;
        reject(waitedTooLong());
      }, MAX_TURN_WAIT_MS);
      inTurn(async () => {
        clearTimeout(timer);
        if (!isTooLate) resolve(await work());
      }).catch(reject);
    });
}

/** Each throws if the call must not go on. */
export interface Checks {
  beforeBatch(): void;
  beforeCommit(): Promise<void>;
}

export type Use<Result> = (store: LedgerStore, checks: Checks) => Promise<Result>;

/** What differs between a file and a database server in lending an ORM's connection to a call. */
export interface Access {
  /** Writers take turns here. */
  readonly writers: Queue;
  read<Result>(use: Use<Result>): Promise<Result>;
  write<Result>(use: Use<Result>): Promise<Result>;
  /** Has the connections plan their queries afresh. */
  renew(): Promise<void>;
  /** Calls `listener` when anyone may have written, until the returned function is called. */
  watch(listener: () => void): () => void;
  halt(): Halt | undefined;
  /** The file that is read: while halted it is a private copy. */
  standIn(): string | undefined;
  /** Closes every connection for `work`, and opens the ledger afresh after it. */
  whileClosed<Result>(work: () => Promise<Result>): Promise<Result>;
  close(): Promise<void>;
}

/**
 * An ORM waits for SQLite's lock by blocking the thread, so of two writers to one file in one process, the one that
 * waited would stop the other from ever finishing. They take turns instead.
 */
const writersByFile = new Map<string, Queue>();

export function writersOf(realPath: string): Queue {
  const queue = writersByFile.get(realPath) ?? queueWithDeadline();
  writersByFile.set(realPath, queue);
  return queue;
}
