export type Value = string | number | boolean | Uint8Array | null;
export type TableRow = Record<string, Value>;

/** A driver's own connection to a ledger, for work on whole tables that lies beneath every ORM. */
export interface Session {
  /** Parameters are written `?`. */
  query(sql: string, values?: readonly Value[]): Promise<TableRow[]>;
  /** A transaction that reads from one moment, or one that holds the write lock. Closing the session rolls it back. */
  begin(to: 'read' | 'write'): Promise<void>;
  formatVersion(): Promise<number>;
  /** Where the ledger is, in words that stay the same however it is reached. */
  home(): Promise<string>;
  batchesOf(table: string): AsyncIterable<TableRow[]>;
  insert(table: string, rows: readonly TableRow[]): Promise<void>;
  /** What the database itself finds wrong. */
  faults(): Promise<string[]>;
  close(): Promise<void>;
}

/** A part of a receipt is large, so rows that hold bytes go a few at a time. */
export function batchSizeFor(holdsBytes: boolean): number {
  return holdsBytes ? 2 : 2000;
}

export function orphanFault(table: string, parent: string, count: number): string {
  return `${table} has ${count === 1 ? 'a row that refers' : `${count} rows that refer`} to nothing in ${parent}`;
}
