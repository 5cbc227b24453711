import type { ColumnTypes } from './column-types.ts';

export function planTables({ key }: ColumnTypes): string {
  return `
    create table budgets (
      id integer primary key,
      version integer not null check (version > 0),
      category_id integer not null references categories,
      participant_id integer references participants,
      from_month ${key} not null check (from_month like '____-__'),
      amount bigint,
      carry_over boolean not null
    );
    create unique index budgets_by_subject on budgets (category_id, coalesce(participant_id, 0), from_month);

    -- The template and the exceptions are JSON: they are only ever read whole.
    create table series (
      id integer primary key,
      version integer not null check (version > 0),
      key ${key} not null unique,
      start_date ${key} not null check (start_date like '____-__-__'),
      every integer not null check (every > 0),
      unit text not null check (unit in ('day', 'week', 'month', 'year')),
      end_date ${key} check (end_date >= start_date),
      automatic boolean not null,
      template text not null,
      done_through ${key},
      exceptions text not null
    );`;
}
