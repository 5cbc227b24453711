import { AsyncLocalStorage } from 'node:async_hooks';
import { isBookkeeping } from '@lek/database';
import { EventPublisher } from '@orpc/server';

export const MAX_LOGGED_CALLS = 30;
/** An import sends megabytes. Past this much in one call, statements are only counted. */
export const MAX_LOGGED_CHARACTERS = 100_000;

export interface LoggedCall {
  readonly id: number;
  readonly procedure: string;
  readonly sent: string[];
  statementCount: number;
  characters: number;
  ms: number;
}

/** The SQL behind the window's latest calls. */
export class SqlLog {
  readonly #running = new AsyncLocalStorage<LoggedCall>();
  readonly #events = new EventPublisher<{ calls: LoggedCall[] }>({ maxBufferedEvents: MAX_LOGGED_CALLS });
  #latest: LoggedCall[] = [];
  #lastId = 0;

  record(sql: string): void {
    const call = this.#running.getStore();
    if (!call || isBookkeeping(sql)) return;
    call.statementCount += 1;
    call.characters += sql.length;
    if (call.characters <= MAX_LOGGED_CHARACTERS) call.sent.push(sql);
  }

  async during<Result>(procedure: string, work: () => Promise<Result>): Promise<Result> {
    const call = { id: (this.#lastId += 1), procedure, sent: [], statementCount: 0, characters: 0, ms: 0 };
    const startMs = performance.now();
    try {
      return await this.#running.run(call, work);
    } finally {
      call.ms = performance.now() - startMs;
      if (call.statementCount > 0) {
        this.#latest = [...this.#latest, call].slice(-MAX_LOGGED_CALLS);
        this.#events.publish('calls', [call]);
      }
    }
  }

  /** The latest calls at once, oldest first, and then each as it ends. */
  async *watch(signal?: AbortSignal): AsyncGenerator<LoggedCall[]> {
    const later = this.#events.subscribe('calls', { signal });
    try {
      yield this.#latest;
      yield* later;
    } finally {
      await later.return(undefined);
    }
  }
}
