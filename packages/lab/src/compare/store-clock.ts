import type { Connect } from '@lek/backend';
import type { LedgerStore, StoreReader } from '@lek/service/store';

/** Counts the time during which some call is inside a store, and not in the service's work between its statements. */
export class StoreClock {
  #inside = 0;
  #sinceMs = 0;
  #totalMs = 0;

  /** The time counted since the last call. */
  take(): number {
    const total = this.#totalMs;
    this.#totalMs = 0;
    return total;
  }

  around(connect: Connect): Connect {
    return async (options) => this.#timedStore(await this.#during(1, () => connect(options)));
  }

  #timedStore(store: LedgerStore): LedgerStore {
    const outside =
      <Handle extends StoreReader, Result>(work: (handle: Handle) => Promise<Result>) =>
      (handle: Handle) =>
        this.#during(-1, () => work(this.#timedHandle(handle)));
    return {
      read: (work) => this.#during(1, () => store.read(outside(work))),
      write: (work) => this.#during(1, () => store.write(outside(work))),
      close: () => store.close(),
    };
  }

  #timedHandle<Handle extends StoreReader>(handle: Handle): Handle {
    const methods = Object.entries(handle).map(([name, method]) => [
      name,
      (...values: unknown[]) => this.#during(1, () => method(...values)),
    ]);
    return { ...handle, ...Object.fromEntries(methods) };
  }

  async #during<Result>(step: 1 | -1, work: () => Promise<Result>): Promise<Result> {
    this.#move(step);
    try {
      return await work();
    } finally {
      this.#move(-step);
    }
  }

  #move(step: number): void {
    const nowMs = performance.now();
    if (this.#inside > 0) this.#totalMs += nowMs - this.#sinceMs;
    this.#sinceMs = nowMs;
    this.#inside += step;
  }
}
