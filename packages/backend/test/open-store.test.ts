import { execFile } from 'node:child_process';
import { existsSync, readFileSync, truncateSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { promisify } from 'node:util';
import { backends, runSql, scratchLocation } from '@lek/testing';
import { describe, expect, it } from 'vitest';
import { describeLocation } from '@lek/database';
import { openStore, removeLedger } from '../src/open-store.ts';
import { emptyStore, familyStore, openAt, USD } from './store-rows.ts';

const oneForEachDatabase = [...new Map(backends.map((backend) => [backend.database, backend])).values()];

/** Opens a store in a process of its own, and reports which packages that loaded. */
async function openElsewhere(location, orm) {
  const script = `
    import { registerHooks } from 'node:module';
    const packages = new Set();
    registerHooks({ load: (url, context, next) => (packages.add(/.*node_modules\\/([^/]+)/.exec(url)?.[1]), next(url, context)) });
    const { openStore } = await import(${JSON.stringify(new URL('../src/open-store.ts', import.meta.url))});
    const { store, created } = await openStore(${JSON.stringify({ location, orm, create: USD })});
    await store.read((reader) => reader.rows('ledger'));
    await store.close();
    console.log(JSON.stringify({ created, packages: [...packages] }));`;
  return JSON.parse((await promisify(execFile)(process.execPath, ['--input-type=module', '-e', script])).stdout);
}

it.each(backends)('loads only $orm, and the driver for $database', async (backend) => {
  const { packages } = await openElsewhere(await scratchLocation(backend), backend.orm);
  const heavy = ['@prisma', 'typeorm', '@mikro-orm', 'pg', 'better-sqlite3'].filter((name) => packages.includes(name));
  expect(heavy.map((name) => name.replace('@', ''))).toEqual([
    backend.orm,
    backend.database === 'sqlite' ? 'better-sqlite3' : 'pg',
  ]);
});

describe.each(oneForEachDatabase)('opening on $database', (backend) => {
  const { orm } = backend;

  it('creates nothing unless asked', async () => {
    const location = await scratchLocation(backend);
    await expect(openStore({ location, orm })).rejects.toMatchObject({ code: 'NOT_FOUND' });
    expect(existsSync(location)).toBe(false);
    expect((await openAt(location, orm, { create: USD })).created).toBe(true);
    expect((await openAt(location, orm, { create: USD })).created).toBe(false);
  });

  it('migrates once when three processes start together', async () => {
    const location = await scratchLocation(backend);
    const opened = await Promise.all([1, 2, 3].map(() => openElsewhere(location, orm)));
    expect(opened.filter(({ created }) => created)).toHaveLength(1);
  });

  it('refuses a newer format', async () => {
    const { store, location } = await emptyStore(backend);
    await store.close();
    await runSql(
      location,
      backend.database === 'sqlite' ? 'pragma user_version = 99' : 'update lek_format set version = 99',
    );
    await expect(openStore({ location, orm, create: USD })).rejects.toThrow(/newer LEK \(format 99/);
  });

  it("neither opens nor removes someone else's database", async () => {
    const location = await scratchLocation(backend);
    await runSql(location, 'create table accounts (id integer)');
    await expect(openStore({ location, orm, create: USD })).rejects.toThrow('is not a LEK ledger');
    await expect(removeLedger(location)).rejects.toThrow('is not a LEK ledger');
    expect(await runSql(location, 'select * from accounts')).toEqual([]);
  });

  it('discards a ledger only if it is new and unwritten', async () => {
    const fresh = await emptyStore(backend);
    await (await openAt(fresh.location, orm)).discard();
    await (await openAt(fresh.location, orm)).store.close();
    await fresh.discard();
    await expect(openStore({ location: fresh.location, orm })).rejects.toMatchObject({ code: 'NOT_FOUND' });

    const written = await familyStore(backend);
    await written.discard();
    expect(await runSql(written.location, 'select id from participants')).toHaveLength(3);
    await removeLedger(written.location);
    expect((await openAt(written.location, orm, { create: USD })).created).toBe(true);
  });
});

describe('a file', () => {
  const onFile = { orm: backends[0].orm, database: 'sqlite' };

  it.each(['x', 'Date,Amount\n'.repeat(100)])('that is not a database is left as it is (%#)', async (text) => {
    const location = await scratchLocation(onFile);
    writeFileSync(location, text);
    await expect(openStore({ location, orm: onFile.orm, create: USD })).rejects.toThrow(
      `${location} is not a LEK ledger`,
    );
    expect(readFileSync(location, 'utf8')).toBe(text);
  });

  it('that is cut off is called damaged', async () => {
    const { store, location } = await familyStore(onFile);
    await store.close();
    truncateSync(location, 10_000);
    await expect(openStore({ location, orm: onFile.orm })).rejects.toThrow('is damaged');
  });
});

describe('a password', () => {
  it('is not in the message for a server that hangs up', async () => {
    const server = createServer((socket) => socket.destroy());
    await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
    const place = `127.0.0.1:${server.address().port}/family`;
    const error = await openStore({ location: `postgres://ann:hunter2@${place}`, orm: 'prisma' }).catch(
      (thrown) => thrown,
    );
    server.close();
    expect(error).toMatchObject({
      code: 'UNAVAILABLE',
      message: expect.stringContaining(`postgres://ann:***@${place} cannot be reached`),
    });
  });

  it.each([
    'postgres://ann:hun/ter2@db/x',
    'postgres://ann:p@hunter2@db/x',
    'postgresql://db/x?user=ann&password=hun@ter2',
    'mysql://ann:hunter2@db',
  ])('is hidden in %s', (url) => expect(describeLocation(url)).not.toMatch(/hun|ter2/));
});
