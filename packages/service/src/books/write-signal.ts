import type { ChangeEvent } from '@lek/contract';

export type Unsubscribe = () => void;

/** Says that the ledger has been written to, by this process or another. What changed is read from History. */
export class WriteSignal {
  /** Answers to "what changed since this revision?", shared so that hundreds of watchers cost one read per write. */
  readonly answers = new Map<number, Promise<ChangeEvent>>();
  readonly #listeners = new Set<() => void>();
  readonly #onForeignWrite: (listener: () => void) => Unsubscribe;
  #stopForeign: Unsubscribe | undefined;

  constructor(onForeignWrite: (listener: () => void) => Unsubscribe) {
    this.#onForeignWrite = onForeignWrite;
  }

  announce(): void {
    this.answers.clear();
    for (const listener of this.#listeners) listener();
  }

  /** Other processes are listened for only while somebody is watching. */
  subscribe(listener: () => void): Unsubscribe {
    this.#listeners.add(listener);
    this.#stopForeign ??= this.#onForeignWrite(() => this.announce());
    return () => {
      this.#listeners.delete(listener);
      if (this.#listeners.size > 0) return;
      this.#stopForeign?.();
      this.#stopForeign = undefined;
    };
  }
}
