import { outageOf, type Connection, type Database } from '@lek/database';
import { Refusal } from '@lek/domain';
import type { LedgerStore, StoreWriter } from '@lek/service/store';
import { newQueue, type Queue } from './queue.ts';
import { yieldingReader, yieldingWriter } from './yielding.ts';

/** A write that adds this many transactions may change which plan is best. */
const BULK_TRANSACTIONS = 500;

/**
 * SQLite waits for a lock by blocking the thread, so of two stores on one file in one process, the one that waited
 * would stop the other from ever finishing. They take turns instead.
 */
const writersByFile = new Map<string, Queue>();

export function writersOf(path: string): Queue {
  const queue = writersByFile.get(path) ?? newQueue();
  writersByFile.set(path, queue);
  return queue;
}

const atOnce: Queue = (work) => work();

/** Wraps a store in what all three ORMs need and none provides: taking turns, recovery, and plain messages. */
export async function guardedStore(
  connect: () => Promise<LedgerStore>,
  connection: Connection,
  database: Database,
): Promise<LedgerStore> {
  const isFile = connection.dialect === 'sqlite';
  const location = isFile ? connection.path : connection.url;
  // On SQLite each ORM has one connection, and a second caller would land inside the first one's transaction.
  const callers = isFile ? newQueue() : atOnce;
  // On PostgreSQL writers would wait on the ledger's row anyway, each holding a connection that a reader could use.
  const writers = isFile ? writersOf(connection.path) : newQueue();
  const running = new Set<Promise<unknown>>();
  let store: LedgerStore | undefined = await connect();
  let closing: Promise<void> | undefined;

  async function disconnect(): Promise<void> {
    const last = store;
    store = undefined;
    await last?.close();
  }

  async function transact<Result>(call: (store: LedgerStore) => Promise<Result>): Promise<Result> {
    try {
      return await call((store ??= await connect()));
    } catch (error) {
      // After a failed statement, COMMIT or ROLLBACK, an ORM may be wrong about whether it is in a transaction.
      if (isFile && !(error instanceof Refusal)) await disconnect();
      throw outageOf(error, location) ?? error;
    }
  }

  async function write<Result>(work: (writer: StoreWriter) => Promise<Result>): Promise<Result> {
    let added = 0;
    const count = (transactions: number): number => (added += transactions);
    const result = await transact((open) => open.write((writer) => work(yieldingWriter(writer, count))));
    // The write is stored, so a failure from here on must not be reported as its failure.
    if (added >= BULK_TRANSACTIONS) await refreshStatistics().catch(() => {});
    return result;
  }

  async function refreshStatistics(): Promise<void> {
    await database.analyze();
    // SQLite reads its statistics when it connects.
    if (isFile) await disconnect();
  }

  async function admit<Result>(call: () => Promise<Result>): Promise<Result> {
    if (closing) throw new Refusal('UNAVAILABLE', 'the ledger has been closed');
    const result = callers(call);
    running.add(result);
    return result.finally(() => running.delete(result));
  }

  return {
    read: (work) => admit(() => transact((open) => open.read((reader) => work(yieldingReader(reader))))),
    write: (work) => admit(() => writers(() => write(work))),
    close: () => (closing ??= Promise.allSettled(running).then(disconnect)),
  };
}
