import { resolve } from 'node:path';
import { absolute, describeLocation, dialectOf, poolConfig } from '@lek/database';
import { backends, FAMILY, runSql, scratchLocation, TestLedger } from '@lek/testing';
import { describe, expect, it } from 'vitest';
import { openStore } from '../src/open-store.ts';

describe('a location', () => {
  it.each([
    'postgres:/ann:hunter2@db/x',
    'postgres:ann:hunter2@db/x',
    'POSTGRESQL:/ann:hunter2@db/x',
    ' postgres:\\\\ann:hunter2@db\\x',
    'postgres//ann:hunter2@db/x',
    'postgres;//ann:hunter2@db/x',
    'postgress://ann:hunter2@db/x',
    'postgresql+psycopg://ann:hunter2@db/x',
    'jdbc:postgresql://db/x?user=ann&password=hunter2',
    'JDBC:postgresql:x',
    'sqlserver://db;user=ann;pass=hunter2',
    'ann:hunter2@db/x',
    'ann:hun/ter2@db/x',
    '//ann:hunter2@db/x',
    'db:5432/x',
    'db/x?password=hunter2',
    "host=db user=ann password='hun ter2'",
    'PASSWORD = hunter2 HOST = db',
    'dbname=x',
    'Server=db;User Id=ann;Pwd=hunter2',
    'DATABASE_URL=postgres://ann:hunter2@db/x',
    '"postgres://ann:hunter2@db/x"',
    "psql 'postgres://ann:hunter2@db/x'",
    'file:./family.lek',
  ])('%s is refused, with no password shown, and is never made a path', (typed) => {
    expect(absolute(typed)).toBe(typed);
    expect(() => dialectOf(typed)).toThrow('Write postgres://user:password@host:port/database');
    expect(() => dialectOf(typed)).not.toThrow(/hun|ter2/);
    expect(describeLocation(typed)).not.toMatch(/hun|ter2/);
  });

  it.each([
    'family.lek',
    'postgres.lek',
    'postgres/family.lek',
    'budget:2026.lek',
    'ann@home.lek',
    'users=2.lek',
    './host=db',
    '/home/ann@example.org/10:30/family.lek',
    'C:\\Users\\ann@example.org\\family.lek',
    'c:/family.lek',
    '\\\\nas\\share\\family.lek',
    '//nas/share/family.lek',
  ])('%s is a file', (path) => {
    expect([dialectOf(path), describeLocation(path), absolute(path)]).toEqual(['sqlite', path, resolve(path)]);
  });

  it.each([
    ['POSTGRES://ann:hunter2@db/x', 'POSTGRES://ann:***@db/x'],
    ['postgres://ann:hunter2/x', 'postgres://ann:***'],
    ['postgres://db:5432/x?schema=a&PassWord=hunter2', 'postgres://db:5432/x?schema=a&PassWord=***'],
    ['postgres://[::1]:5432/x', 'postgres://[::1]:5432/x'],
    ['/home/ann/postgres:/ann:hunter2@db/x', '/home/ann/postgres:/ann:***@db/x'],
    ['/home/ann/host=db password=hunter2', '/home/ann/host=db password=***'],
  ])('%s is shown as %s', (location, shown) => expect(describeLocation(location)).toBe(shown));

  it.each(['schema=a&currentSchema=b', 'schema=a,b', 'schema=a%22b', 'schema=pg_x', `schema=${'é'.repeat(32)}`])(
    'with ?%s is refused',
    (query) => {
      expect(() => poolConfig(`postgres://ann:hunter2@db/x?${query}`)).toThrow(
        /^postgres:\/\/ann:\*\*\*@db.* names .*schema/,
      );
    },
  );
});

describe.each(backends.filter(({ database }) => database === 'postgres'))('?schema= on $orm', ({ orm, ...backend }) => {
  const schemasWithLedgers = async (location) =>
    (await runSql(location, `select schemaname from pg_tables where tablename = 'lek_format' order by 1`)).map(
      ({ schemaname }) => schemaname,
    );

  it('is made with its ledger, which is kept apart from others, however the option is spelt', async () => {
    const database = await scratchLocation(backend);
    await expect(openStore({ location: `${database}?schema=Our-Family`, orm })).rejects.toMatchObject({
      code: 'NOT_FOUND',
    });
    expect(await runSql(database, `select from pg_namespace where nspname = 'Our-Family'`)).toEqual([]);

    const ours = await TestLedger.at(`${database}?schema=Our-Family`, orm, 'USD');
    await ours.import(FAMILY);
    const theirs = await TestLedger.at(`${database}?options=-c%20search_path%3Dpublic&schema=theirs`, orm, 'EUR');
    expect(theirs.family).toMatchObject({ currency: 'EUR', participants: [] });
    expect(await schemasWithLedgers(database)).toEqual(['Our-Family', 'theirs']);
    expect(await ours.problems()).toEqual([]);

    const again = await TestLedger.at(`${database.replace('postgres', 'POSTGRES')}?currentSchema=Our-Family`, orm);
    expect(again.family.participants).toHaveLength(4);
  });

  it.each(['', 'create schema family'])('does not hide a ledger made while it was ignored (%s)', async (before) => {
    const database = await scratchLocation(backend);
    await TestLedger.at(database, orm, 'EUR');
    await runSql(database, before);
    const location = `${database}?schema=family`;
    for (const create of [undefined, 'USD']) {
      await expect(openStore({ location, orm, create })).rejects.toMatchObject({
        code: 'INVALID',
        message: expect.stringContaining(
          'names the schema "family", which has no ledger, but there is one in "public"',
        ),
      });
    }
    expect(await schemasWithLedgers(database)).toEqual(['public']);
    expect((await TestLedger.at(`${database}?schema=public`, orm)).family.currency).toBe('EUR');

    const advice = '&options=-csearch_path="family"';
    await expect(openStore({ location, orm })).rejects.toThrow(`add ${advice} to the address`);
    await TestLedger.at(location + advice, orm, 'USD');
    expect((await TestLedger.at(location, orm)).family.currency).toBe('USD');
  });
});
