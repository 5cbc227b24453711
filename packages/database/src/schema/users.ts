import type { ColumnTypes } from './column-types.ts';

export function userTables({ key, keyed }: ColumnTypes): string {
  return `
    create table users (
      id integer primary key,
      version integer not null,
      name text not null,
      name_key ${key} not null unique,
      role text not null check (role in ('viewer', 'editor', 'admin')),
      participant_id integer references participants (id) on delete set null,
      password_hash text not null
    );

    create table sign_ins (
      token_hash ${key} primary key,
      user_id integer not null references users (id) on delete cascade,
      expires_at_ms bigint not null
    ) ${keyed};
    create index sign_ins_by_user on sign_ins (user_id);

    create table failed_sign_ins (
      source_hash ${key} primary key,
      failures integer not null,
      expires_at_ms bigint not null
    ) ${keyed};`;
}
