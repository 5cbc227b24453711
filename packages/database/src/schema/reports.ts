import type { ColumnTypes } from './column-types.ts';

/** The kept totals, and views that give flat rows: Prisma can neither group by a related column nor sort by its index. */
export function reportTables({ key, keyed }: ColumnTypes): string {
  return `
    create table account_totals (
      month ${key} not null check (month like '____-__'),
      account_id integer not null references accounts on delete cascade,
      participant_id integer not null references participants on delete cascade,
      amount bigint not null,
      primary key (account_id, participant_id, month)
    ) ${keyed};

    create table category_totals (
      month ${key} not null check (month like '____-__'),
      category_id integer not null references categories on delete cascade,
      participant_id integer not null references participants on delete cascade,
      amount bigint not null,
      primary key (category_id, participant_id, month)
    ) ${keyed};
    create index account_totals_by_month on account_totals (month);
    create index category_totals_by_month on category_totals (month);

    create view movement_lines as
      select m.id as movement_id, m.transaction_id, t.date, m.account_id, m.tick, m.amount
      from movements m
      join transactions t on t.id = m.transaction_id;

    create view item_lines as
      select i.id as item_id, t.id as transaction_id, i.position, t.date, i.category_id, i.split_key
      from items i
      join transactions t on t.id = i.transaction_id;

    create view share_lines as
      select s.movement_id, s.participant_id, m.transaction_id, t.date, substr(t.date, 1, 7) as month,
        m.account_id, s.amount
      from shares s
      join movements m on m.id = s.movement_id
      join transactions t on t.id = m.transaction_id;

    create view allocation_lines as
      select a.item_id, a.participant_id, i.transaction_id, t.date, substr(t.date, 1, 7) as month,
        i.category_id, a.amount
      from allocations a
      join items i on i.id = a.item_id
      join transactions t on t.id = i.transaction_id;`;
}
