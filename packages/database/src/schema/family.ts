import type { ColumnTypes } from './column-types.ts';

export function familyTables({ key, keyed }: ColumnTypes): string {
  const named = `
      id integer primary key,
      version integer not null check (version > 0),
      name text not null check (name <> ''),
      name_key ${key} not null unique,
      archived boolean not null`;

  return `
    create table ledger (
      id integer primary key check (id = 1),
      currency text not null check (length(currency) = 3),
      revision integer not null,
      last_id integer not null,
      last_transaction_id integer not null
    );

    create table participants (${named},
      colour integer not null
    );

    create table accounts (${named},
      kind text not null check (kind in ('asset', 'liability'))
    );

    create table ownerships (
      account_id integer not null references accounts on delete cascade,
      participant_id integer not null references participants,
      weight bigint not null check (weight >= 0),
      primary key (account_id, participant_id)
    ) ${keyed};

    create table categories (${named},
      kind text not null check (kind in ('expense', 'income', 'equity'))
    );

    create table default_splits (
      category_id integer not null references categories on delete cascade,
      participant_id integer not null references participants,
      weight bigint not null check (weight >= 0),
      primary key (category_id, participant_id)
    ) ${keyed};`;
}
