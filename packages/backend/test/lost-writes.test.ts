import { setTimeout as sleep } from 'node:timers/promises';
import { backends, runSql } from '@lek/testing';
import Sqlite from 'better-sqlite3';
import { describe, expect, it, vi } from 'vitest';
import { ORMS } from '@lek/contract/orms';
import { emptyStore, familyStore, narrowed, openAt, person, rowsOf } from './store-rows.ts';

const add = (store, id, name, after = async () => {}) =>
  store.write(async (writer) => {
    await writer.raiseRevision();
    await writer.insert('participants', [person(id, name)]);
    await after();
  });

async function failLater() {
  await sleep(30);
  throw new Error('changed my mind');
}

const storedNames = async (location) =>
  (await runSql(location, 'select name from participants order by id')).map(({ name }) => name);

describe.each(backends)('$orm on $database', (backend) => {
  it('keeps the second of two overlapping writes when the first rolls back', async () => {
    const { store, location } = await emptyStore(backend);
    const [first, second] = await Promise.allSettled([add(store, 1, 'Lost', failLater), add(store, 2, 'Kept')]);
    expect([first.reason.message, second.status]).toEqual(['changed my mind', 'fulfilled']);
    expect(await storedNames(location)).toEqual(['Kept']);
  });

  it('keeps a one-statement write, and hides a doomed one, while another caller rolls back', async () => {
    const { store, location } = await emptyStore(backend);
    const begun = Promise.withResolvers();
    const doomed = add(store, 1, 'Lost', () => (begun.resolve(), failLater())).catch(() => {});
    await begun.promise;
    const [seen] = await Promise.all([
      store.read((reader) => reader.rows('participants', { where: { id: 1 } })),
      store.write((writer) => writer.insert('participants', [person(2, 'Kept')])),
      doomed,
    ]);
    expect(seen).toEqual([]);
    expect(await storedNames(location)).toEqual(['Kept']);
  });

  it('lets one of twenty callers save a version, through two stores', async () => {
    const { store, location } = await familyStore(backend, [{ id: 1 }]);
    const stores = [store, (await openAt(location, backend.orm)).store];
    const results = await Promise.all(
      Array.from({ length: 20 }, (_, caller) =>
        stores[caller % 2].write(async (writer) => {
          await writer.raiseRevision();
          return writer.replaceTransactions(rowsOf([{ id: 1, version: 2, description: `caller ${caller}` }]));
        }),
      ),
    );
    expect(results.filter((result) => result?.staleId === 1)).toHaveLength(19);
    expect(await runSql(location, 'select description from transactions')).toEqual([
      { description: `caller ${results.indexOf(undefined)}` },
    ]);
  });

  it('reads from one moment', async () => {
    const { store, location } = await emptyStore(backend);
    await store.read(async (reader) => {
      await reader.rows('ledger');
      await runSql(location, 'update ledger set revision = 7');
      expect(await reader.rows('ledger')).toMatchObject([{ revision: 0 }]);
    });
  });

  it('carries on after a commit fails', async () => {
    const { store, location } = await familyStore(backend);
    // The reference to a post is checked only at the commit.
    const dangling = store.write((writer) => writer.insertTransactions(rowsOf([{ id: 1, postId: 99 }])));
    await expect(dangling).rejects.toThrow(/foreign.?key/i);
    await add(store, 9, 'Kept');
    expect(await storedNames(location)).toContain('Kept');
    expect(await runSql(location, 'select id from transactions')).toEqual([]);
  });

  it('is read and edited by the other two', async () => {
    const { store, location } = await familyStore(backend, [{ id: 1 }]);
    let expected = rowsOf([{ id: 1 }]);
    const find = async (from) =>
      narrowed(await from.read((reader) => reader.findTransactions({ filter: {}, order: 'id', limit: 9 })));
    for (const orm of ORMS.filter((other) => other !== backend.orm)) {
      const { store: other } = await openAt(location, orm);
      expect(await find(other)).toEqual(expected);
      expected = rowsOf([
        { id: 1, version: expected.transactions[0].version + 1, description: orm, amount: -(2 ** 40) },
      ]);
      await other.write((writer) => writer.replaceTransactions(expected));
    }
    expect(await find(store)).toEqual(expected);
  });

  it("hears of another program's write", async () => {
    const { location, onForeignWrite } = await emptyStore(backend);
    const heard = vi.fn();
    onForeignWrite(heard);
    // PostgreSQL's listener reports once as soon as it is listening.
    await expect.poll(() => heard.mock.calls.length, { timeout: 20_000 }).toBe(backend.database === 'postgres' ? 1 : 0);
    heard.mockClear();
    await runSql(location, 'update ledger set revision = 1');
    await expect.poll(() => heard.mock.calls.length, { timeout: 20_000 }).toBe(1);
  });
});

describe.each(backends.filter(({ database }) => database === 'sqlite'))('$orm on a file', (backend) => {
  it('waits for the disk on every connection', async () => {
    const statements = [];
    await emptyStore(backend, { onSql: (sql) => statements.push(sql) });
    expect(statements).toEqual(
      expect.arrayContaining([
        'pragma synchronous = 2',
        'pragma synchronous',
        'pragma foreign_keys',
        'pragma journal_mode',
      ]),
    );
  });

  it('carries on after SQLite ends a transaction by itself, as it does on a full disk', async () => {
    const { store, location } = await emptyStore(backend);
    await runSql(
      location,
      "create trigger no_room before insert on participants when new.id = 1 begin select raise(rollback, 'no room'); end",
    );
    await expect(add(store, 1, 'Lost')).rejects.toThrow(/no room|constraint/);
    await expect(add(store, 2, 'Lost too', failLater)).rejects.toThrow('changed my mind');
    await add(store, 3, 'Kept');
    expect(await storedNames(location)).toEqual(['Kept']);
  });

  it('says when another program holds the lock, and works again afterwards', async () => {
    const { store, location } = await emptyStore(backend);
    const other = new Sqlite(location).exec('begin immediate');
    await expect(add(store, 1, 'Lost')).rejects.toMatchObject({
      code: 'UNAVAILABLE',
      message: expect.stringContaining('busy'),
    });
    other.close();
    await add(store, 2, 'Kept');
    expect(await storedNames(location)).toEqual(['Kept']);
  });
});

describe.each(backends.filter(({ database }) => database === 'postgres'))('$orm on a server', (backend) => {
  it('survives the database going away, in a write and between them, and coming back', async () => {
    const { store, location, onForeignWrite } = await emptyStore(backend);
    const heard = vi.fn();
    onForeignWrite(heard);
    await expect.poll(() => heard.mock.calls.length, { timeout: 20_000 }).toBe(1);
    const name = new URL(location).pathname.slice(1);
    const onServer = (sql) => runSql(new URL('postgres', location).href, sql);
    const goAway = async () => {
      await onServer(`select pg_terminate_backend(pid, 5000) from pg_stat_activity where datname = '${name}'`);
    };
    await expect(add(store, 1, 'Lost', goAway)).rejects.toMatchObject({ code: 'UNAVAILABLE' });
    await add(store, 2, 'Kept');
    await goAway();
    await add(store, 3, 'Also kept');
    expect(await storedNames(location)).toEqual(['Kept', 'Also kept']);
    heard.mockClear();
    await expect.poll(() => heard.mock.calls.length, { timeout: 20_000 }).toBeGreaterThan(0);
  });
});
