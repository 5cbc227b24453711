import type { RecordKind } from '@lek/contract';
import { english, type Message } from '@lek/domain';
import type { Change } from './repository.ts';
import type { StoreWriter } from '../store/index.ts';

/** Writes History's account of one write, in the same database transaction. */
export class HistoryRecorder {
  readonly #store: StoreWriter;
  readonly #revision: number;
  readonly #keptChanges: number;
  readonly #kinds = new Set<RecordKind>();
  #changeCount = 0;

  constructor(store: StoreWriter, revision: number, keptChanges: number) {
    this.#store = store;
    this.#revision = revision;
    this.#keptChanges = keptChanges;
  }

  get isEmpty(): boolean {
    return this.#kinds.size === 0;
  }

  touch(kind: RecordKind): void {
    this.#kinds.add(kind);
  }

  async record(kind: RecordKind, changes: readonly Change<object>[]): Promise<void> {
    const rows = changes
      .slice(0, Math.max(this.#keptChanges - this.#changeCount, 0))
      .map(({ before, after }, index) => ({
        revision: this.#revision,
        position: this.#changeCount + index,
        kind,
        before: before && JSON.stringify(before),
        after: after && JSON.stringify(after),
      }));
    if (rows.length > 0) await this.#store.insert('historyChanges', rows);
    this.#changeCount += changes.length;
    this.touch(kind);
  }

  finish(event: Message, actor: string | null, atMs: number): Promise<void> {
    return this.#store.insert('historyEntries', [
      {
        event: JSON.stringify(event),
        // A backup is described by plain SQL, which reads this.
        label: english(event),
        actor,
        atMs,
        revision: this.#revision,
        kinds: [...this.#kinds].join(' '),
        changeCount: this.#changeCount,
        complete: this.#changeCount <= this.#keptChanges,
      },
    ]);
  }
}
