import type { RecordKind, Records } from '@lek/contract';
import { idOf, refusal, type HistoryEvent, type Id, type TransactionId } from '@lek/domain';
import { HistoryRecorder } from './history-recorder.ts';
import { TotalChanges } from './kept-totals.ts';
import { inBatches, type Bounds, type ReadRow, type Side, type StoreWriter, type SumRow } from '../store/index.ts';
import { Books, type Registry } from './books.ts';
import { outcomes, removals, type Change, type Repository } from './repository.ts';

export interface WriteOptions {
  /** What History says of this write. Null if the work sets `Writing.event`, once it knows the records. */
  readonly event: HistoryEvent | null;
  /** Keeps only this many changes in History. A write that has more cannot be undone. */
  readonly keptChanges?: number;
}

/** The one write path. Rules, version checks, kept totals, history and change events all hang on `apply`. */
export class Writing extends Books {
  override readonly store: StoreWriter;
  readonly totals = new TotalChanges();
  event: HistoryEvent | null;
  readonly #head: ReadRow<'ledger'>;
  readonly #history: HistoryRecorder;
  readonly #signal: AbortSignal | undefined;

  constructor(
    store: StoreWriter,
    registry: Registry,
    head: ReadRow<'ledger'>,
    { event, keptChanges = Infinity }: WriteOptions,
    signal?: AbortSignal,
  ) {
    super(store, registry);
    this.store = store;
    this.event = event;
    this.#head = { ...head };
    this.#history = new HistoryRecorder(store, head.revision, keptChanges);
    this.#signal = signal;
  }

  get revision(): number {
    return this.#head.revision;
  }

  get isEmpty(): boolean {
    return this.#history.isEmpty;
  }

  override head(): Promise<ReadRow<'ledger'>> {
    return Promise.resolve(this.#head);
  }

  override async keptTotals(side: Side, months: Bounds<string>, byMonth: boolean): Promise<SumRow[]> {
    await this.totals.store(this.store);
    return super.keptTotals(side, months, byMonth);
  }

  /** Ids are never used twice, so an undone deletion always finds its own still free. */
  newId<Kind extends string>(): Id<Kind> {
    this.#head.lastId += 1;
    return idOf(this.#head.lastId);
  }

  /** The next number, or the one asked for if no transaction has reached it yet. */
  newTransactionId(wanted: number = 0): TransactionId {
    this.#head.lastTransactionId = Math.max(this.#head.lastTransactionId + 1, wanted);
    return idOf(this.#head.lastTransactionId);
  }

  /** Stores changes to different records of one kind. Later reads in this write see them. */
  async apply<Kind extends RecordKind>(kind: Kind, changes: readonly Change<Records[Kind]>[]): Promise<void> {
    const repository: Repository<Records[Kind]> = this.registry.repositories[kind];
    for (const batch of inBatches(changes)) {
      await this.#releaseUses(repository, removals(batch));
      await repository.store(this, batch);
      await this.#history.record(kind, batch);
      this.#head.lastVersion = Math.max(this.#head.lastVersion, ...outcomes(batch).map(({ version }) => version));
      if (this.#signal?.aborted) throw refusal('cancelled');
    }
  }

  /** For a repository that changes records of another kind as a side effect, so that their screens refresh. */
  touch(kind: RecordKind): void {
    this.#history.touch(kind);
  }

  async finish(actor: string | null, atMs: number): Promise<void> {
    const { id, lastId, lastTransactionId, lastVersion } = this.#head;
    await this.totals.store(this.store);
    if (!this.event) throw new Error('A write must tell History what it did');
    await this.#history.finish(this.event, actor, atMs);
    await this.store.update('ledger', { id }, { lastId, lastTransactionId, lastVersion });
  }

  /** What belongs to these records goes with them, and what only refers to them stands in the way. */
  async #releaseUses<Kept extends Records[RecordKind]>(repository: Repository<Kept>, records: Kept[]): Promise<void> {
    if (records.length === 0) return;
    const ids = records.map(({ id }) => id);
    for (const other of Object.values(this.registry.repositories)) {
      await other.removeOwnedBy?.(this, repository.kind, ids);
      const use = await other.findUse?.(this, repository.kind, ids);
      const record = use && records.find(({ id }) => id === use.id);
      if (!record) continue;
      const values = { record: repository.label(record), use: use.reason, canArchive: 'archived' in record };
      throw refusal('inUse', values).about({ kind: repository.kind, id: record.id });
    }
  }
}
