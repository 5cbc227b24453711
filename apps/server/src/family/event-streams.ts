import { setTimeout as sleep } from 'node:timers/promises';
import type { TokenCheck } from './token-check.ts';

export const SIGN_IN_CHECK_MS = 1000;
/** Each event sends its watcher back for fresh data, so the more there are watching, the more writes share one event. */
const PAUSE_PER_STREAM_MS = 10;
export const MAX_EVENT_PAUSE_MS = 1000;

/** The open streams of change events. Each lasts only as long as its sign-in, and as the server. */
export class EventStreams {
  readonly #check: TokenCheck;
  readonly #open = new Map<AbortController, string>();
  readonly #timer = setInterval(() => this.#checkAll(), SIGN_IN_CHECK_MS).unref();
  #closed = false;

  constructor(check: TokenCheck) {
    this.#check = check;
  }

  /** `ending` is what `events` stops on. */
  async *follow(events: AsyncIterable<unknown>, token: string, ending: AbortController): AsyncGenerator {
    if (this.#closed) ending.abort();
    this.#open.set(ending, token);
    try {
      for await (const event of events) {
        await this.#check(token);
        yield event;
        // Streams wake together, on the clock, and so share their reads.
        const pauseMs = Math.min(this.#open.size * PAUSE_PER_STREAM_MS, MAX_EVENT_PAUSE_MS);
        await sleep(pauseMs - (Date.now() % pauseMs));
      }
      if (!this.#closed) await this.#check(token);
    } finally {
      this.#open.delete(ending);
    }
  }

  close(): void {
    this.#closed = true;
    clearInterval(this.#timer);
    for (const ending of this.#open.keys()) ending.abort();
  }

  #checkAll(): void {
    for (const [ending, token] of this.#open) this.#check(token).catch(() => ending.abort());
  }
}
