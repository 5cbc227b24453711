import type { ColumnTypes } from './column-types.ts';

export function historyTables(_types: ColumnTypes): string {
  return `
    create table history_entries (
      revision integer primary key,
      at_ms bigint not null,
      actor text,
      label text not null,
      kinds text not null,
      change_count integer not null,
      complete boolean not null
    );

    -- No foreign key: a long import writes its changes as it goes, and their entry last.
    create table history_changes (
      revision integer not null,
      position integer not null,
      kind text not null,
      before text,
      after text,
      primary key (revision, position)
    );`;
}
