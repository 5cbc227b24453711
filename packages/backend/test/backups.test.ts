import {
  closeSync,
  existsSync,
  openSync,
  readdirSync,
  readFileSync,
  statSync,
  truncateSync,
  writeFileSync,
  writeSync,
} from 'node:fs';
import { join } from 'node:path';
import { backends, openFamily, paidFrom, runSql, scratchFolder, scratchLocation, TestLedger } from '@lek/testing';
import { describe, expect, it, onTestFinished } from 'vitest';
import { backUp, BackupFolder, restore } from '../src/backups/index.ts';
import { openLedger } from '../src/index.ts';

const PDF = Buffer.from('%PDF-1.4\n\0\xff a receipt', 'latin1').toString('base64');
const spend = (ledger, amount = -999) => ledger.record(paidFrom('Joint wallet').item(amount, { Father: 2, Son: 1 }));

async function setUp(backend) {
  const ledger = await openFamily(backend);
  await spend(ledger);
  await ledger.client.receipts.attach({ transactionId: 1, name: 'receipt.pdf', base64: PDF });
  const scratch = await scratchFolder();
  const file = join(scratch, 'copy.lek');
  const { orm } = backend;
  return {
    ledger,
    scratch,
    file,
    backUp: (to = file) => backUp({ location: ledger.location, orm }, to),
    restore: (location = ledger.location, from = file) =>
      restore(
        { location, orm, folder: new BackupFolder(join(scratch, 'kept'), location), atMs: Date.now(), actor: 'mother' },
        from,
      ),
  };
}

describe.each(backends)('backups with $orm on $database', (backend) => {
  it('bring back the ledger exactly, keep what was replaced, and tell open windows', async () => {
    const { ledger, scratch, backUp, restore } = await setUp(backend);
    const saved = await ledger.export();
    expect(await backUp()).toBe(1);
    expect(readdirSync(scratch)).toEqual(['copy.lek']);
    await spend(ledger, -5);
    const later = await ledger.export();
    const events = await ledger.client.history.watch({});
    const { revision } = (await events.next()).value;

    const { replaced } = await restore();
    expect(await ledger.export()).toEqual({ ...saved, lastNumber: 2 });
    expect((await events.next()).value).toEqual({
      revision: revision + 1,
      epoch: expect.any(String),
      kinds: expect.arrayContaining(['transaction', 'account']),
    });
    await events.return();
    expect((await ledger.client.history.list({})).entries[0]).toMatchObject({
      actor: 'mother',
      label: 'Restored the backup copy.lek',
    });
    await spend(ledger, -7);
    expect(await ledger.problems()).toEqual([]);

    await restore(ledger.location, replaced);
    expect(await ledger.export()).toEqual({ ...later, lastNumber: 3 });
  });

  it('are whole while others write', async () => {
    const { ledger, scratch, backUp } = await setUp(backend);
    const backups = Promise.all([1, 2].map((number) => backUp(join(scratch, `${number}.lek`))));
    for (let count = 0; count < 15; count += 1) await spend(ledger);
    for (const [index, transactions] of (await backups).entries()) {
      const copy = await TestLedger.at(join(scratch, `${index + 1}.lek`), backend.orm);
      expect((await copy.summary()).accounts['Joint wallet'].total).toBe(-999 * transactions);
    }
  });

  it.each([...new Set(backends.map(({ database }) => database))])(
    'move a ledger, receipts and all, to a new place on %s',
    async (database) => {
      const { ledger, backUp, restore } = await setUp(backend);
      await backUp();
      const location = await scratchLocation({ database });
      expect(await restore(location)).toEqual({ transactions: 1, replaced: null });

      const moved = await TestLedger.at(location, backend.orm);
      expect(await moved.export()).toEqual(await ledger.export());
      const [receipt] = await moved.client.receipts.list({ transactionIds: [1] });
      expect((await moved.client.receipts.content(receipt)).base64).toBe(PDF);
      expect(await moved.transactions({ text: 'supermarket' })).toHaveLength(1);
    },
  );

  it("leave a server's users as they are, and hold nobody's sign-in", async () => {
    const { ledger, file, backUp, restore } = await setUp(backend);
    await runSql(ledger.location, `insert into users values (901, 1, 'gone', 'gone', 'admin', null, 'hash')`);
    await runSql(ledger.location, `insert into sign_ins values ('secret-token-hash', 901, 1)`);
    await backUp();
    expect(readFileSync(file).includes('secret-token-hash')).toBe(false);

    await runSql(ledger.location, `delete from users`);
    await runSql(
      ledger.location,
      `insert into users values (902, 1, 'new', 'new', 'admin', ${ledger.participant('Son').id}, 'hash')`,
    );
    await restore();
    expect(await runSql(ledger.location, 'select name, participant_id from users')).toEqual([
      { name: 'new', participant_id: ledger.participant('Son').id },
    ]);
  });

  it('are not made of a ledger that fails the check, which a restore then mends', async () => {
    const { ledger, file, scratch, backUp, restore } = await setUp(backend);
    await backUp();
    const good = readFileSync(file);
    await runSql(ledger.location, 'update shares set amount = amount + 1');
    await expect(backUp()).rejects.toThrow(
      'no backup was made, because the ledger did not pass the check: transaction 1',
    );
    expect(readFileSync(file).equals(good)).toBe(true);
    expect(readdirSync(scratch)).toEqual(['copy.lek']);

    expect((await restore()).replaced).toContain('failed-the-check');
    expect(await ledger.problems()).toEqual([]);
  });

  it('refuse a source that is wrong, newer, cut off or foreign, and change nothing', async () => {
    const { ledger, file, backUp, restore } = await setUp(backend);
    await backUp();
    const good = readFileSync(file);
    await spend(ledger);
    const before = await ledger.export();
    const cases = [
      [() => runSql(file, 'update allocations set amount = 0'), 'did not pass the check'],
      [() => runSql(file, 'pragma user_version = 99'), 'copy.lek was written by a newer LEK'],
      [() => truncateSync(file, good.length / 2), 'copy.lek is damaged'],
      [() => writeFileSync(file, 'Date,Amount'), 'is not a LEK backup'],
    ];
    for (const [spoil, message] of cases) {
      writeFileSync(file, good);
      await spoil();
      await expect(restore()).rejects.toThrow(message);
    }
    expect(await ledger.export()).toEqual(before);
  });
});

describe.each(backends.filter(({ database }) => database === 'sqlite'))('backup files with $orm', (backend) => {
  it('never replace the ledger itself or a file that is something else', async () => {
    const { ledger, scratch, backUp, restore } = await setUp(backend);
    const notes = join(scratch, 'notes.txt');
    writeFileSync(notes, 'mine');
    await backUp();
    await expect(backUp(ledger.location)).rejects.toThrow('is not a backup');
    await expect(backUp(notes)).rejects.toThrow('is not a backup');
    await expect(backUp(join(scratch, 'none', 'copy.lek'))).rejects.toThrow('there is no folder');
    await expect(restore(notes)).rejects.toThrow('is not a LEK ledger');
    expect(readFileSync(notes, 'utf8')).toBe('mine');
  });

  // The ledger's own row is on its second page. Without it, the numbers that may have been given out are passed over.
  it.each([
    [0, 10_001],
    [4096, 10_001],
    [40_960, 1],
  ])('replace a file that is damaged from byte %i on, and keep it', async (position, lastNumber) => {
    const { ledger, backUp, restore } = await setUp(backend);
    const saved = await ledger.export();
    await backUp();
    await ledger.open.close();
    const damaged = openSync(ledger.location, 'r+');
    writeSync(damaged, Buffer.alloc(20_000, 0xab), 0, 20_000, position);
    closeSync(damaged);
    const { size } = statSync(ledger.location);

    const { replaced } = await restore();
    expect(statSync(replaced).size).toBe(size);
    expect(await (await ledger.reopen(backend.orm)).export()).toEqual({ ...saved, lastNumber });
  });
});

describe("a ledger's own backups", () => {
  it('are made once a day, fourteen are kept, and only an admin can restore one, by its name', async () => {
    const { ledger, scratch } = await setUp({ orm: backends[0].orm, database: 'sqlite' });
    let now = new Date(2026, 0, 1, 9).getTime();
    const open = await openLedger({
      location: ledger.location,
      orm: backends[0].orm,
      backupRoot: () => scratch,
      nowMs: () => now,
    });
    onTestFinished(() => open.close());
    const { folder } = await open.client().backups.create();
    writeFileSync(join(folder, 'mine.lek'), 'mine');
    for (let halfDays = 0; halfDays < 32; halfDays += 1) {
      now += halfDays % 2 === 0 ? 23 * 3_600_000 : 3_600_000;
      await (await open.ledger.backups()).createDailyIfDue();
    }

    const { backups } = await open.client().backups.list();
    expect(backups.map(({ reason, atMs }) => `${reason} ${new Date(atMs).getDate()}`)).toEqual([
      ...Array.from({ length: 14 }, (_, back) => `daily ${17 - back}`),
      'manual 1',
    ]);
    expect(existsSync(join(folder, 'mine.lek'))).toBe(true);

    await spend(ledger);
    await expect(open.client({ name: 'son', role: 'editor' }).backups.restore(backups[0])).rejects.toMatchObject({
      code: 'FORBIDDEN',
    });
    await expect(open.client().backups.restore({ name: 'mine.lek' })).rejects.toMatchObject({ code: 'NOT_FOUND' });
    now += 1;
    expect((await open.client().backups.restore(backups[0])).backups[0].reason).toBe('before-restore');
    expect(await ledger.transactions()).toHaveLength(1);
  });
});
