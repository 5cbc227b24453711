import type { ColumnTypes } from './column-types.ts';

const AMOUNT = 'amount bigint not null check (abs(amount) <= 100000000000000)';

export function transactionTables({ key, keyed }: ColumnTypes): string {
  return `
    create table posts (
      id integer primary key,
      version integer not null check (version > 0),
      key ${key} not null unique,
      through ${key} not null check (through like '____-__-__'),
      last_transaction_id integer not null,
      posted_at_ms bigint not null
    );

    create table transactions (
      id integer primary key,
      version integer not null check (version > 0),
      key ${key} not null unique,
      date ${key} not null check (date like '____-__-__'),
      description text not null,
      by_id integer references participants,
      post_id integer references posts deferrable initially deferred,
      size bigint not null check (size >= 0),
      search_text text not null,
      likeness ${key} not null
    );
    create index transactions_by_date on transactions (date, id);
    create index transactions_by_post on transactions (post_id, date, id);
    create index transactions_by_likeness on transactions (likeness, id);

    create table movements (
      id integer primary key,
      transaction_id integer not null references transactions on delete cascade,
      position integer not null,
      account_id integer not null references accounts,
      ${AMOUNT},
      tick text not null check (tick = 'open' or tick = 'ticked' or tick = 'reconciled'),
      unique (transaction_id, position)
    );
    create index movements_by_account on movements (account_id, transaction_id);

    create table shares (
      movement_id integer not null references movements on delete cascade,
      participant_id integer not null references participants,
      weight bigint not null check (weight >= 0),
      ${AMOUNT},
      primary key (movement_id, participant_id)
    ) ${keyed};

    create table items (
      id integer primary key,
      transaction_id integer not null references transactions on delete cascade,
      position integer not null,
      description text not null,
      category_id integer not null references categories,
      ${AMOUNT},
      split_key ${key} not null,
      unique (transaction_id, position)
    );
    create index items_by_category on items (category_id, transaction_id);

    create table allocations (
      item_id integer not null references items on delete cascade,
      participant_id integer not null references participants,
      weight bigint not null check (weight >= 0),
      ${AMOUNT},
      primary key (item_id, participant_id)
    ) ${keyed};

    create table spent_keys (
      id integer primary key,
      version integer not null,
      key ${key} not null unique
    );`;
}
