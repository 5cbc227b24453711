import { closeSync, openSync, readdirSync, statSync, writeFileSync, writeSync } from 'node:fs';
import { join } from 'node:path';
import {
  backends,
  LEK,
  openFamily,
  openTerminal,
  paidFrom,
  parents,
  runSql,
  runToEnd,
  TestLedger,
  FAMILY,
} from '@lek/testing';
import { startPostgres } from '@lek/testing/postgres';
import { describe, expect, it, onTestFinished } from 'vitest';

const receipt = () => paidFrom('Joint wallet').item(-999, parents);
const on = (database) => backends.filter((backend) => backend.database === database);

describe.each(on('sqlite'))('a file with $orm', (backend) => {
  // The shell's limit on the size of a file makes the system refuse to grow one, as a full disk does.
  it.skipIf(process.platform === 'win32')('is unchanged by an import or a backup that fills the disk', async () => {
    const ledger = await openFamily(backend);
    await ledger.record(receipt());
    const before = await ledger.export();
    await ledger.open.close();
    const { home, env } = await openTerminal({
      LEK_DB: ledger.location,
      LEK_ORM: backend.orm,
      NODE_DISABLE_COMPILE_CACHE: '1',
    });
    const many = Array.from({ length: 1500 }, (_, index) => ({ ...before.transactions[0], key: `key ${index}` }));
    writeFileSync(join(home, 'many.json'), JSON.stringify({ ...FAMILY, transactions: many }));
    const withRoomFor = (bytes, ...args) =>
      runToEnd(
        '/bin/sh',
        ['-c', `ulimit -f ${Math.floor(bytes / 512)} && exec "$@"`, 'sh', process.execPath, LEK, ...args],
        { cwd: home, env },
      );

    const { size } = statSync(ledger.location);
    expect(await withRoomFor(size, 'import', 'many.json')).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/^lek: .*disk.* full/),
    });
    expect(await withRoomFor(size / 4, 'backup', 'copy.lek')).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/^lek: no backup was made.*disk.* full/),
    });
    expect(readdirSync(home)).toEqual(['many.json']);

    const reopened = await ledger.reopen(backend.orm);
    expect(await reopened.export()).toEqual(before);
    await reopened.record(receipt());
    expect(await reopened.problems()).toEqual([]);
  });

  it('that is read-only can be read and checked, and refuses a write plainly', async () => {
    const ledger = await openFamily(backend);
    await ledger.record(receipt());
    await ledger.open.close();
    // Permissions mean nothing to root. A header that asks for a later writer makes SQLite open it read-only for anyone.
    const file = openSync(ledger.location, 'r+');
    writeSync(file, Buffer.of(3), 0, 1, 18);
    closeSync(file);

    const reopened = await ledger.reopen(backend.orm);
    await expect(reopened.record(receipt())).rejects.toMatchObject({
      code: 'UNAVAILABLE',
      message: expect.stringContaining('is read-only'),
    });
    expect(await reopened.transactions()).toHaveLength(1);
    expect(await reopened.problems()).toEqual([]);
  });
});

describe.skipIf(on('postgres').length === 0)('PostgreSQL', () => {
  it('restarted in the middle of a write on each ORM keeps what was acknowledged, and takes the next write', async () => {
    const server = await startPostgres();
    onTestFinished(() => server.stop());
    const ledgers = [];
    for (const [index, { orm }] of on('postgres').entries()) {
      await runSql(server.url, `create database ledger_${index}`);
      const ledger = await TestLedger.at(new URL(`ledger_${index}`, server.url).href, orm, 'USD');
      await ledger.import(FAMILY);
      await ledger.record(receipt());
      ledgers.push(ledger);
    }

    const restarted = Promise.withResolvers();
    const halfWay = ledgers.map(() => Promise.withResolvers());
    const writes = ledgers.map(({ open }, index) =>
      open.ledger
        .write({ event: { id: 'familyChanged', values: {} } }, async (writing) => {
          await writing.store.remove('transactions', { id: 1 });
          halfWay[index].resolve();
          await restarted.promise;
          writing.touch('transaction');
          return {};
        })
        .catch((error) => error.code),
    );
    await Promise.all(halfWay.map(({ promise }) => promise));
    await server.restart();
    restarted.resolve();

    expect(await Promise.all(writes)).toEqual(ledgers.map(() => 'UNAVAILABLE'));
    for (const ledger of ledgers) {
      await ledger.record(receipt());
      expect((await ledger.transactions()).map(({ id }) => id)).toEqual([2, 1]);
      expect(await ledger.problems()).toEqual([]);
    }
  });
});
