import type { ColumnTypes } from './column-types.ts';

export function receiptTables({ key, bytes }: ColumnTypes): string {
  return `
    create table receipts (
      id integer primary key,
      version integer not null check (version > 0),
      transaction_id integer not null references transactions,
      name text not null,
      hash ${key} not null,
      type text not null,
      size_bytes integer not null,
      unique (transaction_id, hash)
    );

    create table receipt_parts (
      hash ${key} not null,
      position integer not null,
      content ${bytes} not null,
      primary key (hash, position)
    );`;
}
