import { describeLocation } from '@lek/database';
import { openLedger } from '@lek/backend';
import { connectWith } from '@lek/backend';
import { msg, refusal, Refusal } from '@lek/domain';
import { backends, runSql, scratchFolder } from '@lek/testing';
import { describe, expect, inject, it, onTestFinished } from 'vitest';
import { serve, servedFamily } from './family-server.ts';

const DOWN = 'the server cannot reach its database just now';

/** The whole of an answer as it crosses the wire, through both protocols. */
function startCalls(server, token, path, input) {
  const send = (route, body) =>
    fetch(`${server.url}/${route}/${path}`, {
      method: 'POST',
      headers: { 'content-type': 'application/json', authorization: `Bearer ${token}` },
      body: JSON.stringify(body),
    });
  return Promise.all([send('api/v1', input), send('rpc/v1/ledger', { json: input })]);
}

const textsOf = async (calls) => Promise.all((await calls).map((response) => response.text()));

/** A server whose database lets people in, and then fails at the books with `trouble.error`. */
async function troubledServer(backend) {
  const { books, token } = await servedFamily(backend);
  const trouble = {};
  const failing = (reader) =>
    new Proxy(reader, {
      get: (target, name) =>
        name === 'rows'
          ? (table, ...rest) =>
              trouble.error && !['users', 'signIns'].includes(table)
                ? Promise.reject(trouble.error)
                : target.rows(table, ...rest)
          : target[name],
    });
  const orm = async (options) => {
    const store = await connectWith(backend.orm)(options);
    const raising = (writer) => ({
      ...writer,
      raiseRevision: () => (trouble.error ? Promise.reject(trouble.error) : writer.raiseRevision()),
    });
    return {
      ...store,
      read: (work) => store.read((reader) => work(failing(reader))),
      write: (work) => store.write((writer) => work(raising(writer))),
    };
  };
  const backups = await scratchFolder();
  const open = await openLedger({ location: books.location, orm, backupRoot: () => backups });
  onTestFinished(() => open.close());
  return { books, open, token, trouble, server: await serve(open), place: describeLocation(books.location) };
}

describe.each(backends)("the database's address, on $orm and $database", (backend) => {
  it.each([
    ['an outage', () => Object.assign(new Error('I/O'), { code: 'SQLITE_IOERR' }), DOWN],
    [
      'another refusal',
      (place) => new Refusal('INVALID', `${place} is not a LEK ledger`),
      "the server's database is not",
    ],
    ['a refusal with values', (location) => refusal('notALedger', { location }), "the server's database is not"],
    [
      'a refusal with others inside it',
      (location) =>
        refusal('failedCheck', { subject: msg('ledgerAt', { location }), problem: `see ${location}`, more: 0 }).within(
          'at',
          { place: location },
        ),
      "the server's database: the server's database did not pass the check: see the server's database",
    ],
  ])('is in no answer, stream or export during %s', async (_name, errorAt, said) => {
    const { books, server, token, trouble, place } = await troubledServer(backend);
    const watching = await startCalls(server, token, 'history/watch', {});
    trouble.error = errorAt(place);
    await books.client.family.save({ participants: [{ name: 'Grandma' }] });

    const answers = [
      ...(await textsOf(watching)),
      ...(await textsOf(startCalls(server, token, 'history/watch', {}))),
      ...(await textsOf(startCalls(server, token, 'exports/file', { format: 'json' }))),
      ...(await textsOf(startCalls(server, token, 'family/get', {}))),
      await (await fetch(`${server.url}/healthz`)).text(),
      JSON.stringify((await server.signIn('Ana')).body),
    ];
    for (const answer of answers) {
      expect(answer).toContain(said);
      expect(answer).not.toContain(place);
    }
  });

  it('is not in the reason why the daily backup failed', async () => {
    const { open, server, token, trouble, place } = await troubledServer(backend);
    trouble.error = new Refusal('UNAVAILABLE', `the ledger at ${place} is read-only`);
    await expect((await open.ledger.backups()).createDailyIfDue()).rejects.toThrow(place);
    trouble.error = undefined;
    const { dailyFailure } = (await server.post('backups/list', {}, token)).body;
    expect(dailyFailure).toContain("the server's database is read-only");
    expect(dailyFailure).not.toContain(place);
  });
});

describe.each(backends.filter(({ database }) => database === 'postgres'))(
  'when PostgreSQL goes down, on $orm',
  (backend) => {
    it('an open event stream ends without its address, which is in the log', async () => {
      const { books, server, token } = await servedFamily(backend);
      const { pathname, port } = new URL(books.location);
      const name = pathname.slice(1);
      const watching = await startCalls(server, token, 'history/watch', {});
      await runSql(inject('postgresUrl'), `alter database ${name} allow_connections false`);
      await runSql(
        inject('postgresUrl'),
        `select pg_terminate_backend(pid, 5000) from pg_stat_activity where datname = '${name}'`,
      );
      for (const answer of await textsOf(watching)) {
        expect(answer).toContain(DOWN);
        expect(answer).not.toMatch(new RegExp(`postgres|${port}|${name}`));
      }
      expect(server.log()).toContain(name);
    });
  },
);
