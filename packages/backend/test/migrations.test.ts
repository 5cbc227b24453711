import { hash } from 'node:crypto';
import { databaseAt, isVersioned, MIGRATIONS, tableNames } from '@lek/database';
import { connectTo } from '../../database/src/sqlite/connections.ts';
import { describe, expect, it } from 'vitest';
import { backends, openFamily, paidFrom, parents, runSql } from '@lek/testing';

/** A new migration adds a line. No line ever changes. */
const DIGESTS = [
  'd5b4861ede02de7c', // format 1
  '216dd972fa4354dc', // format 2
  '62b7cd0eeab8b6ff', // format 3
];

it('only ever appends migrations', () => {
  const digests = MIGRATIONS.map((migration) => hash('sha256', migration('sqlite') + migration('postgres')));
  expect(digests.map((digest) => digest.slice(0, 16))).toEqual(DIGESTS);
});

describe.each(MIGRATIONS.map((_, index) => index + 1))('the list of tables of format %i', (format) => {
  const file = connectTo(':memory:');
  for (const migration of MIGRATIONS.slice(0, format)) file.exec(migration('sqlite'));
  const column = (sql, ...values) => file.prepare(sql).pluck().all(values);
  const tables = tableNames(format);

  it('is complete, and has each after those it refers to', () => {
    const made = column(`select name from pragma_table_list where type = 'table' and name not like 'sqlite_%'`);
    expect(tables.toSorted()).toEqual(made.toSorted((left, right) => (left < right ? -1 : 1)));
    for (const [index, table] of tables.entries()) {
      const referred = column('select "table" from pragma_foreign_key_list(?)', table);
      expect(tables.slice(0, index + 1)).toEqual(expect.arrayContaining(referred));
    }
  });

  it('knows which hold records of the books', () => {
    const withVersion = tables.filter((table) =>
      column('select name from pragma_table_info(?)', table).includes('version'),
    );
    expect(tables.filter(isVersioned)).toEqual(withVersion.filter((table) => table !== 'users'));
  });
});

it("keeps a table's children when a migration rebuilds it", async () => {
  const ledger = await openFamily({ orm: backends[0].orm, database: 'sqlite' });
  await ledger.record(paidFrom('Joint wallet').item(-999, parents));
  await ledger.open.close();
  const rebuild =
    'create table kept as select * from items; drop table items; create table items as select * from kept';
  await (await databaseAt(ledger.location, [...MIGRATIONS, () => rebuild])).prepare();
  expect(await runSql(ledger.location, 'select amount from allocations')).toHaveLength(2);
});
