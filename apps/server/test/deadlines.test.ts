import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { admit } from '@lek/service/sign-ins';
import {
  backends,
  faultyLineTo,
  LEK,
  openFamily,
  openTerminal,
  paidFrom,
  parents,
  runSql,
  TestLedger,
} from '@lek/testing';
import { Client } from 'pg';
import { describe, expect, it, onTestFinished } from 'vitest';
import { PASSWORD, serve } from './family-server.ts';

// Each case waits out a real deadline, so they all run at once, on every ORM. One that hung would fail by the test's own limit.

const onPostgres = backends.filter(({ database }) => database === 'postgres');
const stored = async (location) => (await runSql(location, 'select key from transactions')).map(({ key }) => key);

async function overFaultyLine(backend) {
  const books = await openFamily(backend);
  const user = await books.client.users.add({ name: 'Ana', role: 'admin', password: PASSWORD });
  const { token } = await admit(books.open.ledger, user);
  const line = await faultyLineTo(books.location);
  const { open } = await TestLedger.at(line.url, backend.orm);
  const server = await serve(open);
  const draft = books.draft(paidFrom('Joint wallet').item(-999, parents));
  const save = (key) => server.post('transactions/create', { ...draft, key }, token);
  expect((await save('before')).status).toBe(200);
  /** Several of each, since they wait in queues. */
  const crowd = async () =>
    (
      await Promise.all(
        [1, 2, 3, 4].flatMap((count) => [
          save(`given up ${count}`),
          server.signIn('Ana'),
          fetch(`${server.url}/healthz`),
        ]),
      )
    ).map(({ status }) => status);
  /** A connection that died idle in the pool is found out by its next call. */
  const saveAgain = (key) => expect.poll(async () => (await save(key)).status, { timeout: 50_000 }).toBe(200);
  return { books, line, open, save, saveAgain, crowd };
}

const CASES = {
  async 'a silent database'(backend) {
    const { books, line, crowd, saveAgain } = await overFaultyLine(backend);
    line.fallSilent();
    expect(new Set(await crowd())).toEqual(new Set([503]));
    line.mend();
    await saveAgain('after');
    expect(await stored(books.location)).toEqual(['before', 'after']);
  },

  async 'a locked row'(backend) {
    const { books, crowd, saveAgain } = await overFaultyLine(backend);
    const other = new Client(books.location);
    await other.connect();
    await other.query('begin; select from ledger for update');
    expect(new Set(await crowd())).toEqual(new Set([503]));
    await other.end();
    await saveAgain('after');
    expect(await stored(books.location)).toEqual(['before', 'after']);
  },

  async 'silence before the commit'(backend) {
    const { books, line, save, saveAgain } = await overFaultyLine(backend);
    line.fallSilentAt(/insert into \S*history_entries/i, true);
    expect(await save('given up')).toMatchObject({ status: 503, body: { data: { reason: 'unreachable' } } });
    line.mend();
    await saveAgain('after');
    expect(await stored(books.location)).toEqual(['before', 'after']);
  },

  async 'silence at the commit'(backend) {
    const { books, line, open, save, saveAgain } = await overFaultyLine(backend);
    const { store } = open.ledger;
    const { write } = store;
    // Checking the sign-in commits too, so the line is set only once the save has done its work.
    store.write = (work) => write((writer) => work(writer).finally(() => line.fallSilentAt(/commit/i, true)));
    const { status, body } = await save('unknown');
    expect([status, body.data.reason]).toEqual([503, 'outcomeUnknown']);
    expect(body.message).toContain('may or may not be stored');
    store.write = write;
    line.mend();
    await saveAgain('unknown');
    expect(await stored(books.location)).toEqual(['before', 'unknown']);
  },

  async 'a statement that is only slow'(backend) {
    const { books, save } = await overFaultyLine(backend);
    await runSql(
      books.location,
      `create function dawdle() returns trigger language plpgsql as 'begin perform pg_sleep(16); return null; end';
       create trigger dawdle after insert on transactions execute function dawdle()`,
    );
    expect((await save('slow')).status).toBe(200);
  },

  async 'a dead listener'(backend) {
    const { books, line, open } = await overFaultyLine(backend);
    let heard = 0;
    onTestFinished(open.ledger.writes.subscribe(() => (heard += 1)));
    await expect.poll(() => heard, { timeout: 20_000 }).toBe(1);
    line.fallSilent();
    line.mend();
    await books.client.family.save({ participants: [{ name: 'Granny' }] });
    await expect.poll(() => heard, { timeout: 50_000 }).toBe(2);
  },

  async 'SIGTERM in a silence'(backend) {
    const { line } = await overFaultyLine(backend);
    const { env } = await openTerminal({ LEK_DB: line.url, LEK_ORM: backend.orm });
    const child = spawn(process.execPath, [LEK, 'serve', '--port', '0'], { env, stdio: ['ignore', 'pipe', 'ignore'] });
    onTestFinished(() => void child.kill('SIGKILL'));
    const url = String(await once(child.stdout, 'data')).trim();
    expect((await fetch(`${url}/healthz`)).status).toBe(200);
    line.fallSilent();
    child.kill('SIGTERM');
    expect(await once(child, 'close')).toEqual([0, null]);
  },
};

describe.skipIf(onPostgres.length === 0 || process.platform === 'win32')('PostgreSQL', () => {
  it('keeps nobody waiting for good, and stores nothing that was given up', { timeout: 150_000 }, async () => {
    const cases = onPostgres.flatMap((backend) => Object.entries(CASES).map(([name, run]) => ({ backend, name, run })));
    const failures = await Promise.all(
      cases.map(({ backend, name, run }) =>
        run(backend).then(
          () => [],
          (error) => `${name}, ${backend.orm}: ${error.stack}`,
        ),
      ),
    );
    expect(failures.flat()).toEqual([]);
  });
});

describe.each(backends)('a long write with $orm on $database', (backend) => {
  it('leaves the ledger readable and healthy, beside a long read too', async () => {
    const { open, client, family } = await openFamily(backend);
    const [begun, released] = [Promise.withResolvers(), Promise.withResolvers()];
    const long = [
      open.ledger.read((books) => books.head().then(() => released.promise)),
      open.ledger.write({ label: 'Long' }, async (writing) => {
        await writing.store.remove('categories', {});
        begun.resolve();
        await released.promise;
        return {};
      }),
    ];
    await begun.promise;
    expect(await client.family.get()).toEqual(family);
    await open.checkWritable();
    released.resolve();
    await Promise.all(long);
  });
});
