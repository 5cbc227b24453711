import type {
  Bounds,
  ItemQuery,
  MovementQuery,
  RowQuery,
  Side,
  TransactionFilter,
  TransactionQuery,
  Where,
} from './queries.ts';
import type { ReadRow, Row, Table, TransactionRows, WideInteger } from './rows.ts';

export interface SumRow {
  /** Present when the sums are by month. */
  readonly month?: string;
  /** The account or the category. */
  readonly id: number;
  readonly participantId: number;
  readonly amount: WideInteger;
}

export interface MovementLine {
  readonly movementId: number;
  readonly transactionId: number;
  readonly date: string;
  readonly amount: WideInteger;
}

export interface ItemPlace {
  readonly transactionId: number;
  readonly position: number;
}

export interface StoreReader {
  rows<Name extends Table>(table: Name, query?: RowQuery<Name>): Promise<ReadRow<Name>[]>;

  /** One statement for each of the five tables, however many rows. Only the transactions are in order. */
  findTransactions(query: TransactionQuery): Promise<TransactionRows<WideInteger>>;
  countTransactions(filter: TransactionFilter): Promise<number>;
  /** The ids of any `limit` transactions whose `searchText` holds `text` (three characters or more), by index. */
  searchIndex(text: string, limit: number): Promise<number[]>;
  /** For each of these fingerprints that is in use, the highest transaction id that has it. */
  latestByFingerprint(fingerprints: string[]): Promise<number[]>;
  findItems(query: ItemQuery): Promise<ItemPlace[]>;
  /** In no order. */
  findMovements(query: MovementQuery): Promise<MovementLine[]>;

  /** Sums the kept monthly totals. */
  sumTotals(side: Side, months: Bounds<string>, byMonth: boolean): Promise<SumRow[]>;
  /** Sums the shares or the allocations of the transactions themselves. */
  sumLines(side: Side, filter: TransactionFilter, byMonth: boolean): Promise<SumRow[]>;
  /** Sums an account's movements that have this tick, up to a date if one is given. Zero if there are none. */
  sumMovements(accountId: number, tick: string, through?: string): Promise<WideInteger>;
}

export interface StoreWriter extends StoreReader {
  /**
   * Adds one to the revision and returns the ledger's row. It is the first statement of every write: SQLite then
   * waits for its write lock while it still can, and on PostgreSQL the row's lock puts writers in order.
   */
  raiseRevision(): Promise<ReadRow<'ledger'>>;

  /** Takes from 1 to `MAX_BATCH` rows. */
  insert<Name extends Table>(table: Name, rows: Row<Name>[]): Promise<void>;
  /** Returns how many rows matched, which is how a version is checked. */
  update<Name extends Table>(table: Name, where: Where<Name>, values: Partial<Row<Name>>): Promise<number>;
  /** Returns how many rows matched. The schema deletes the children of a transaction, an account or a category. */
  remove<Name extends Table>(table: Name, where: Where<Name>): Promise<number>;

  /** Takes up to `MAX_BATCH` transactions, with any number of children. */
  insertTransactions(rows: TransactionRows): Promise<void>;
  /**
   * Replaces each transaction, whose stored version must be one below the one given, and all its children.
   * Stops at the first that is stale and returns its id; the caller then rolls back. Children are deleted and inserted
   * again under the ids given, so a table that refers to a movement must not cascade from it.
   */
  replaceTransactions(rows: TransactionRows): Promise<{ staleId: number } | undefined>;
}

/**
 * Data access, written once in each ORM. It holds no rule. An error from `work` rolls back and is thrown again as it is.
 */
export interface LedgerStore {
  /** Everything that `work` reads is from one moment. */
  read<Result>(work: (reader: StoreReader) => Promise<Result>): Promise<Result>;
  /** All of `work` is stored, or none of it. It may run for as long as it needs. */
  write<Result>(work: (writer: StoreWriter) => Promise<Result>): Promise<Result>;
  close(): Promise<void>;
}
