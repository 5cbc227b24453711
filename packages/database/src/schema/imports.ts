import type { ColumnTypes } from './column-types.ts';

export function importTables({ key }: ColumnTypes): string {
  // A bank row outlives its transaction, so those two ids are not foreign keys.
  return `
    create table bank_rows (
      id integer primary key,
      version integer not null check (version > 0),
      account_id integer not null references accounts,
      date ${key} not null check (date like '____-__-__'),
      amount bigint not null,
      description text not null,
      likeness ${key} not null,
      bank_id text,
      transaction_id integer,
      movement_id integer
    );
    create index bank_rows_by_date on bank_rows (date);
    create index bank_rows_by_likeness on bank_rows (likeness, id);
    create index bank_rows_by_movement on bank_rows (movement_id);

    create table statement_imports (
      id integer primary key,
      version integer not null check (version > 0),
      account_id integer not null references accounts,
      bank_account text,
      shape text not null,
      corrections text not null,
      closing_date ${key},
      closing_balance bigint
    );

    create table import_rules (
      id integer primary key,
      version integer not null check (version > 0),
      text text not null check (text <> ''),
      account_id integer references accounts,
      category_id integer not null references categories,
      split text
    );`;
}
