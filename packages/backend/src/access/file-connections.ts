import { Refusal } from '@lek/domain';
import type { LedgerStore } from '@lek/service/store';
import { MAX_TURN_WAIT_MS, waitedTooLong } from './access.ts';

/** Enough for a long write, a long read and everyone else. */
export const MAX_FILE_CONNECTIONS = 3;
/** A connection costs memory and starts with a cold cache, so another is opened only when a call has waited this long. */
const PATIENCE_MS = 50;

/**
 * On SQLite an ORM has one connection, and a second caller would land inside the first one's transaction. So each call
 * has an ORM instance to itself.
 */
export class FileConnections {
  readonly #connect: () => Promise<LedgerStore>;
  readonly #idle: LedgerStore[] = [];
  readonly #waiting = new Set<(store?: LedgerStore) => void>();
  readonly #running = new Set<Promise<unknown>>();
  #count = 0;
  #outdated = new WeakSet<LedgerStore>();
  readonly #open = new Set<LedgerStore>();

  constructor(connect: () => Promise<LedgerStore>) {
    this.#connect = connect;
  }

  use<Result>(work: (store: LedgerStore) => Promise<Result>): Promise<Result> {
    const result = this.#lend(work).finally(() => this.#running.delete(result));
    this.#running.add(result);
    return result;
  }

  /** Closes the idle connections now, and the others as their calls end. */
  async renew(): Promise<void> {
    this.#outdated = new WeakSet(this.#open);
    for (const store of this.#idle.splice(0)) await this.#giveBack(store, false);
  }

  async closeAll(): Promise<void> {
    await Promise.allSettled(this.#running);
    await this.renew();
  }

  async #lend<Result>(work: (store: LedgerStore) => Promise<Result>): Promise<Result> {
    let store = this.#idle.pop() ?? (await this.#turn());
    let isSound = true;
    try {
      if (!store) this.#open.add((store = await this.#connect()));
      return await work(store);
    } catch (error) {
      // After a failed statement, COMMIT or ROLLBACK, an ORM may be wrong about whether it is in a transaction.
      isSound = error instanceof Refusal;
      throw error;
    } finally {
      await this.#giveBack(store, isSound);
    }
  }

  /** Resolves to a connection, or to none when the caller may open one. */
  #turn(): Promise<LedgerStore | undefined> {
    if (this.#count === 0) {
      this.#count += 1;
      return Promise.resolve(undefined);
    }
    return new Promise((resolve, reject) => {
      const leave = (): void => {
        this.#waiting.delete(serve);
        timers.forEach((timer) => clearTimeout(timer));
      };
      const serve = (store?: LedgerStore): void => {
        leave();
        resolve(store);
      };
      const openAnother = (): void => {
        if (this.#count >= MAX_FILE_CONNECTIONS) return;
        this.#count += 1;
        serve();
      };
      const giveUp = (): void => {
        leave();
        reject(waitedTooLong());
      };
      const timers = [setTimeout(openAnother, PATIENCE_MS), setTimeout(giveUp, MAX_TURN_WAIT_MS)];
      this.#waiting.add(serve);
    });
  }

  async #giveBack(store: LedgerStore | undefined, isSound: boolean): Promise<void> {
    const kept = store && isSound && !this.#outdated.has(store) ? store : undefined;
    if (store && !kept) {
      this.#open.delete(store);
      // What the call came to matters more than a connection that would not close.
      await store.close().catch(() => {});
    }
    const [next] = this.#waiting;
    if (next) next(kept);
    else if (kept) this.#idle.push(kept);
    else this.#count -= 1;
  }
}
