import fs, { existsSync, renameSync, rmSync, statSync, symlinkSync, utimesSync, writeFileSync } from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';
import { dirname, join } from 'node:path';
import { admit, usersOfTokens } from '@lek/service/sign-ins';
import { LEK, openTerminal, otherProgram, runToEnd } from '@lek/testing';
import Sqlite from 'better-sqlite3';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { backUp, folderFor, restore } from '../src/backups/index.ts';
import { saveSettings } from '@lek/host/settings';
import { keptLedger, onFiles, runAsUser, storedIn } from './kept-ledger.ts';

const DESCRIPTIONS = 'select description from transactions order by id';
const LOST = { code: 'UNAVAILABLE', data: { reason: 'fileLost' } };
const checkpointed = ({ location }) => expect.poll(() => statSync(`${location}-wal`).size, { timeout: 20_000 }).toBe(0);

/** "Old" is in the older copy, "In the file" has been checkpointed since, and "In the log" has not. */
async function withOlderCopy(backend) {
  const ledger = await keptLedger(backend);
  const older = join(ledger.scratch, 'older.lek');
  await ledger.save('Old');
  await checkpointed(ledger);
  await otherProgram.copies(ledger.location, older);
  await ledger.save('In the file');
  // On a page that no later save touches, or the log would make the older file whole again.
  await ledger.client.family.save({ participants: [{ name: 'Granny' }] });
  await checkpointed(ledger);
  await ledger.save('In the log');
  return { ledger, older };
}
const ALL = ['Old', 'In the file', 'In the log'];

const MISHAPS = {
  moved: ['moved', ({ location }) => renameSync(location, `${location}.moved`)],
  deleted: ['moved', ({ location }) => rmSync(location)],
  'moved with its folder': [
    'moved',
    ({ location, scratch }) => renameSync(dirname(location), join(scratch, 'elsewhere')),
  ],
  'replaced by an older copy': ['replaced', ({ location }, older) => otherProgram.replaces(location, older)],
  'written over by an older copy': ['overwritten', ({ location }, older) => otherProgram.copies(older, location)],
  'damaged in its header': ['overwritten', ({ location }) => otherProgram.damages(location)],
  'damaged in the middle': ['overwritten', ({ location }) => otherProgram.damages(location, 16_384)],
};

describe.skipIf(process.platform === 'win32').each(onFiles)('an open file with $orm', (backend) => {
  it.each(Object.keys(MISHAPS))(
    'that is %s keeps every save in a copy, says so, and can go on from it',
    async (name) => {
      const [cause, happen] = MISHAPS[name];
      const { ledger, older } = await withOlderCopy(backend);
      const events = await ledger.client.history.watch({});
      await events.next();
      await happen(ledger, older);

      const refusal = await ledger.save('Refused').catch((error) => error);
      expect(refusal).toMatchObject(LOST);
      const { halt } = (await events.next()).value;
      await events.return();
      expect(halt).toMatchObject({ cause, message: refusal.message });
      expect(halt.message).toContain(`Everything saved until then is kept in ${halt.copy}`);
      expect(await storedIn(halt.copy)).toEqual(ALL);
      expect(await ledger.stored()).toEqual(ALL);
      await expect(ledger.open.checkWritable()).rejects.toThrow('nothing more can be saved');

      const [rescued] = await ledger.backups();
      expect(rescued).toMatchObject({ reason: 'rescued', path: halt.copy, contents: { transactions: 3 } });
      await ledger.client.backups.restore(rescued);
      expect((await ledger.save('Later')).id).toBe(4);
      await ledger.open.close();
      expect(await storedIn(ledger.location)).toEqual([...ALL, 'Later']);
    },
  );

  it('that is moved is whole where it went, and is the ledger again when it comes back', async () => {
    const { ledger } = await withOlderCopy(backend);
    const away = join(ledger.scratch, 'away.lek');
    renameSync(ledger.location, away);
    await expect.poll(ledger.open.halt, { timeout: 20_000 }).toBeDefined();
    await expect(ledger.save('Refused')).rejects.toMatchObject(LOST);
    expect(await otherProgram.reads(away, DESCRIPTIONS)).toEqual(ALL);

    renameSync(away, ledger.location);
    await ledger.save('Later');
    expect(ledger.open.halt()).toBeUndefined();
    expect(await otherProgram.reads(ledger.location, DESCRIPTIONS)).toEqual([...ALL, 'Later']);
  });

  it.each(['replaces', 'copies'])(
    'leaves unharmed the older file that a program %s there, and points it out',
    async (how) => {
      const { ledger, older } = await withOlderCopy(backend);
      await (how === 'replaces'
        ? otherProgram.replaces(ledger.location, older)
        : otherProgram.copies(older, ledger.location));
      await ledger.open.close();

      const again = await ledger.openAt(ledger.location);
      expect(await again.stored()).toEqual(['Old']);
      expect(await otherProgram.reads(ledger.location, 'pragma integrity_check')).toEqual(['ok']);
      const newer = await (await again.open.ledger.backups()).newerThanLedger();
      expect(await storedIn(newer.path)).toEqual(ALL);
      await again.client.backups.restore(newer);
      expect(await (await again.open.ledger.backups()).newerThanLedger()).toBeUndefined();
    },
  );

  it('rolls back a save under which it is moved, and keeps one that had just been committed', async () => {
    for (const [moveAt, kept] of [
      [/^insert into .*history_entries/is, []],
      [/^commit/i, ['Overtaken']],
    ]) {
      const ledger = await keptLedger(backend);
      const statements = Object.getPrototypeOf(new Sqlite(':memory:').prepare('select 1'));
      const spies = [...['run', 'all'].map((method) => [statements, method]), [Sqlite.prototype, 'exec']].map(
        ([prototype, method]) => {
          const original = prototype[method];
          return vi.spyOn(prototype, method).mockImplementation(function (...args) {
            const result = original.apply(this, args);
            const hasSaved = ledger.isSaving && moveAt.test(this.source ?? args[0]);
            if (hasSaved && existsSync(ledger.location)) renameSync(ledger.location, `${ledger.location}.moved`);
            return result;
          });
        },
      );
      ledger.isSaving = true;
      const saved = await ledger.save('Overtaken').catch(() => undefined);
      spies.forEach((spy) => spy.mockRestore());
      expect(saved ? [saved.description] : []).toEqual(kept);
      expect(await storedIn(ledger.open.halt().copy)).toEqual(kept);
    }
  });

  it('commits nothing while it cannot be looked at', async () => {
    const ledger = await keptLedger(backend);
    const statements = Object.getPrototypeOf(new Sqlite(':memory:').prepare('select 1'));
    const { get } = statements;
    const spy = vi.spyOn(statements, 'get').mockImplementation(function (...args) {
      if (this.source.includes('pragma_data_version')) throw new Sqlite.SqliteError('disk I/O error', 'SQLITE_IOERR');
      return get.apply(this, args);
    });
    onTestFinished(() => spy.mockRestore());
    await expect(ledger.save('Refused')).rejects.toMatchObject({ code: 'UNAVAILABLE' });
    spy.mockRestore();
    await ledger.save('Kept');
    expect(await storedIn(ledger.location)).toEqual(['Kept']);
  });

  it('is kept in the usual folder if the chosen one has gone', async () => {
    const ledger = await keptLedger(backend);
    saveSettings(ledger.places, { backupFolder: join(ledger.scratch, 'unplugged') });
    await ledger.save('Kept');
    rmSync(ledger.location);
    await expect(ledger.save('Refused')).rejects.toThrow(`is kept in ${join(ledger.places.data, 'backups')}`);
  });

  it("takes neither a touch nor another process's saves and checkpoints for a mishap", async () => {
    const ledger = await keptLedger(backend);
    const { lek } = await openTerminal({ LEK_DB: ledger.location, LEK_ORM: backend.orm });
    await ledger.save('First');
    utimesSync(ledger.location, 1, 1);
    await ledger.save('Second');
    await otherProgram.reads(ledger.location, 'pragma wal_checkpoint(passive)');
    await ledger.save('Third');
    expect(await lek('post', '--through', '2026-12-31')).toMatchObject({ status: 0 });
    await ledger.save('Fourth');
    expect(ledger.open.halt()).toBeUndefined();
  });

  it("keeps a command's save that is written over at once", async () => {
    const ledger = await keptLedger(backend);
    const older = join(ledger.scratch, 'older.lek');
    await ledger.save('Old');
    await checkpointed(ledger);
    await otherProgram.copies(ledger.location, older);
    const { env } = await openTerminal({ LEK_DB: ledger.location, LEK_ORM: backend.orm });
    await runToEnd(
      '/bin/sh',
      ['-c', '"$0" "$1" post --through 2026-12-31 && cp "$2" "$LEK_DB"', process.execPath, LEK, older],
      { env },
    );
    await ledger.open.close();
    expect(await otherProgram.reads(ledger.open.halt()?.copy ?? ledger.location, 'select through from posts')).toEqual([
      '2026-12-31',
    ]);
  });

  it('leaves those who are signed in so when it is restored from its rescued copy', async () => {
    const ledger = await keptLedger(backend);
    const user = await ledger.client.users.add({ name: 'Ana', role: 'admin', password: 'correct horse' });
    const { token } = await admit(ledger.open.ledger, user);
    rmSync(ledger.location);
    const { restored } = await ledger.client.backups.restore((await ledger.backups())[0]);
    expect(restored.usersBack).toBeUndefined();
    expect((await usersOfTokens(ledger.open.ledger, [token])).get(token)).toEqual(user);
  });

  it('holds every save soon after the last, so that a plain copy is whole', async () => {
    const ledger = await keptLedger(backend);
    await ledger.save('Saved');
    await checkpointed(ledger);
    await otherProgram.copies(ledger.location, join(ledger.scratch, 'copy.lek'));
    expect(await storedIn(join(ledger.scratch, 'copy.lek'))).toEqual(['Saved']);
  });

  it('keeps its log when another program reads it after a backup and a restore', async () => {
    const ledger = await keptLedger(backend);
    await ledger.client.backups.restore(await ledger.backUp());
    await expect(backUp({ location: ledger.location, orm: backend.orm }, ledger.location)).rejects.toThrow(
      'is not a backup',
    );
    await otherProgram.reads(ledger.location, DESCRIPTIONS);
    expect(existsSync(`${ledger.location}-wal`)).toBe(true);
    await ledger.save('Later');
    expect(await otherProgram.reads(ledger.location, DESCRIPTIONS)).toEqual(['Later']);
  });

  it('that was damaged before it was opened is restored by its owner, and keeps later saves', async () => {
    const first = await keptLedger(backend);
    await first.save('Backed up');
    const backup = await first.backUp();
    await first.open.close();
    const [page] = await otherProgram.reads(
      first.location,
      `select rootpage from sqlite_schema where name = 'import_rules'`,
    );
    const file = fs.openSync(first.location, 'r+');
    fs.writeSync(file, Buffer.alloc(4096), 0, 4096, (page - 1) * 4096);
    fs.closeSync(file);

    const ledger = await first.openAt(first.location);
    await ledger.save('Only in the damaged file');
    const { restored } = await ledger.client.backups.restore(backup);
    expect((await ledger.save('Later')).id).toBe(3);
    await ledger.open.close();
    expect(await storedIn(ledger.location)).toEqual(['Backed up', 'Later']);
    expect(await storedIn(restored.replaced)).toEqual(['Backed up', 'Only in the damaged file']);
  });

  it.each([0, 40_960])('that is damaged from byte %i is not swapped while another program has it', async (position) => {
    const ledger = await keptLedger(backend);
    const { path } = await ledger.backUp();
    await ledger.open.close();
    const letGo = await otherProgram.holds(ledger.location);
    await otherProgram.damages(ledger.location, position);
    const { location } = ledger;
    const restoreIt = () =>
      restore({ location, orm: backend.orm, folder: folderFor(ledger), atMs: 0, actor: null }, path);
    await expect(restoreIt()).rejects.toThrow('another program has it open');
    await letGo();
    expect(await restoreIt()).toMatchObject({ replaced: expect.stringContaining('.damaged-') });
  });

  it("is restored through a link, and stays its owner's", async () => {
    const ledger = await keptLedger(backend);
    await ledger.save('Backed up');
    const { path } = await ledger.backUp();
    await ledger.open.close();
    const location = join(ledger.scratch, 'link.lek');
    symlinkSync(ledger.location, location);
    await otherProgram.damages(ledger.location);
    fs.chmodSync(ledger.location, 0o640);
    if (process.getuid() === 0) fs.chownSync(ledger.location, 65_534, 65_533);
    const { uid, gid, mode } = statSync(ledger.location);

    const folder = folderFor({ location, backupRoot: ledger.backupRoot });
    expect((await folder.latestGood()).path).toBe(path);
    await restore({ location, orm: backend.orm, folder, atMs: 0, actor: null }, path);
    expect(fs.readlinkSync(location)).toBe(ledger.location);
    expect(statSync(ledger.location)).toMatchObject({ uid, gid, mode });
    expect(await storedIn(ledger.location)).toEqual(['Backed up']);
  });

  it('works again once it has been made writable again', async () => {
    const ledger = await keptLedger(backend);
    await ledger.open.close();
    const warmUp = `
      const save = (open, key) =>
        open.client().transactions.create({ ...${JSON.stringify(ledger.draft)}, key }).then(() => 'saved', (error) => error.data.reason);
      const warm = await openLedger(options);
      await save(warm, 'first');
      await warm.close();`;
    const script = `
      const open = await openLedger(options);
      const outcomes = [await save(open, 'second'), await save(open, 'third')];
      fs.chmodSync(options.location, 0o644);
      outcomes.push(await save(open, 'fourth'));
      await open.close();
      console.log(outcomes.join());`;
    const ended = await runAsUser({ ...ledger, ...backend }, warmUp, script);
    expect(ended).toMatchObject({ stderr: '', stdout: 'readOnly,readOnly,saved\n' });
  });

  it("may lie at a drive's root, where Windows refuses even a recursive mkdir", async () => {
    const ledger = await keptLedger(backend);
    const root = join(ledger.scratch, 'E');
    fs.mkdirSync(root);
    const refusing = (make) => (path, options) => {
      if (path === root) throw Object.assign(new Error('EPERM'), { code: 'EPERM' });
      return make(path, options);
    };
    const spies = [
      [fs, 'mkdirSync'],
      [fs.promises, 'mkdir'],
    ].map(([module, name]) => ((make) => vi.spyOn(module, name).mockImplementation(refusing(make)))(module[name]));
    syncBuiltinESMExports();
    onTestFinished(() => {
      spies.forEach((spy) => spy.mockRestore());
      syncBuiltinESMExports();
    });

    saveSettings(ledger.places, { backupFolder: root });
    const created = await ledger.openAt(join(root, 'family.lek'), { create: 'USD' });
    const { path } = await created.backUp();
    expect(dirname(dirname(path))).toBe(root);
    await created.open.close();
    writeFileSync(created.location, 'damaged');
    const folder = folderFor({ location: created.location, backupRoot: ledger.backupRoot });
    expect(
      await restore({ location: created.location, orm: backend.orm, folder, atMs: 0, actor: null }, path),
    ).toMatchObject({ transactions: 0 });
  });
});
