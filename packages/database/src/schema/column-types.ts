import type { Dialect } from '../location.ts';

/** The few words on which the dialects differ, so that each table is written once. */
export interface ColumnTypes {
  /** Text that is compared or sorted: byte by byte, on both databases. */
  readonly key: string;
  readonly bytes: string;
  /** Follows a table whose primary key is not one integer, and stores its rows in the key's order. */
  readonly keyed: string;
}

export const COLUMN_TYPES: Readonly<Record<Dialect, ColumnTypes>> = {
  sqlite: { key: 'text', bytes: 'blob', keyed: 'without rowid' },
  postgres: { key: 'text collate "C"', bytes: 'bytea', keyed: '' },
};
