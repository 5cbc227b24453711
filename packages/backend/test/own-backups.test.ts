import { hash } from 'node:crypto';
import * as fs from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { backends, openTerminal, otherProgram, runSql, scratchLocation } from '@lek/testing';
import { describe, expect, it } from 'vitest';
import { BACKUPS_KEPT, folderFor, restore } from '../src/backups/index.ts';
import { AppHost } from '@lek/host';
import { saveSettings } from '@lek/host/settings';
import { keptLedger, onFiles, runAsUser, storedIn } from './kept-ledger.ts';

const FIRST_FORMAT = join(import.meta.dirname, 'formats/1.backup');
const idIn = ({ name }) => name.slice(0, 16);
const digestOf = (path) => hash('sha256', fs.readFileSync(path));
const repeat = async (times, work) => Array.fromAsync({ length: times }, (_, index) => work(index));

describe.each(backends)('a restore with $orm on $database', (backend) => {
  it('loses none of the saves that another server makes meanwhile', async () => {
    const ledger = await keptLedger(backend);
    const backup = await ledger.backUp();
    const { lek, home } = await openTerminal({ LEK_DB: ledger.location, LEK_ORM: backend.orm });
    const acknowledged = [];
    const state = { isRestoring: true };
    const saving = (async () => {
      for (let count = 0; state.isRestoring && count < 5000; count += 1) {
        acknowledged.push((await ledger.save(`Save ${count}`)).description);
        await new Promise((resolve) => setTimeout(resolve, 5));
      }
    })();
    const { stderr, status } = await lek('restore', backup.path).finally(() => (state.isRestoring = false));
    await saving;

    expect(status).toBe(0);
    const kept = await storedIn(stderr.slice(stderr.indexOf(home)).trim());
    expect(kept.length).toBeGreaterThan(0);
    expect([...kept, ...(await storedIn(ledger.location))]).toEqual(acknowledged);
  });

  it('gives out no number or version again, so that nothing read before it can be saved over', async () => {
    const ledger = await keptLedger(backend);
    const edit = async (stored, description) =>
      (await ledger.client.transactions.update({ ...stored, description })).transaction;
    const [kept, deleted] = [await ledger.save('Kept'), await ledger.save('Deleted')];
    const deletion = await ledger.client.transactions.delete(deleted);
    const backup = await ledger.backUp();
    await ledger.client.history.revert(deletion);
    const open = [await edit(kept, 'Edited'), await ledger.save('New'), await ledger.client.transactions.get(deleted)];

    await ledger.client.backups.restore(backup);
    await edit(await ledger.client.transactions.get(kept), 'Edited afterwards');
    await ledger.client.history.revert(deletion);
    expect((await ledger.save('Other')).id).toBe(4);
    const outcomes = await Array.fromAsync(open, (stale) => edit(stale, 'Overwritten').catch(({ code }) => code));
    expect(outcomes).toEqual(['CONFLICT', 'NOT_FOUND', 'CONFLICT']);
    expect(await ledger.stored()).toEqual(['Edited afterwards', 'Deleted', 'Other']);
  });

  it("keeps today's work however many backups are tried, and shows what each holds", async () => {
    const ledger = await keptLedger(backend);
    await ledger.save('Yesterday');
    const backup = await ledger.backUp();
    await ledger.save('Today');
    await repeat(7, () => ledger.client.backups.restore(backup));

    const safetyCopies = (await ledger.backups()).filter(({ reason }) => reason === 'before-restore');
    expect(safetyCopies.map(({ number }) => number)).toEqual([8, 7, 6, 5, 4, 2]);
    const today = safetyCopies.at(-1);
    expect(safetyCopies.filter(({ hasOtherWork }) => hasOtherWork)).toEqual([today]);
    expect((await ledger.backups()).filter(({ isOnlyCopy }) => isOnlyCopy)).toEqual([today]);
    expect(today.contents).toMatchObject({
      transactions: 2,
      lastChange: { label: 'Added "Today"' },
      balances: expect.arrayContaining([{ name: 'Joint wallet', amount: -2000 }]),
    });
    await ledger.client.backups.restore(today);
    expect(await ledger.stored()).toEqual(['Yesterday', 'Today']);
    expect((await ledger.client.backups.remove(today)).backups.map(({ name }) => name)).not.toContain(today.name);
    expect(fs.existsSync(today.path)).toBe(false);
  });

  it('into a new place makes a ledger with backups of its own', async () => {
    const ledger = await keptLedger(backend);
    const backup = await ledger.backUp();
    const location = await scratchLocation(backend);
    const folder = folderFor({ ...ledger, location });
    await restore({ location, orm: backend.orm, folder, atMs: 0, actor: null }, backup.path);
    const copy = await ledger.openAt(location);
    expect(idIn(await copy.backUp())).not.toBe(idIn(backup));
    expect([await copy.backups(), await ledger.backups()].map(({ length }) => length)).toEqual([1, 1]);
  });
});

describe.each(backends)('backups with $orm on $database', (backend) => {
  it('are ordered by number when the clock jumps, and are still found in an earlier folder', async () => {
    let now = Date.UTC(2030, 0, 1);
    const ledger = await keptLedger(backend, { nowMs: () => (now -= 86_400_000) });
    for (const name of ['first', 'second']) {
      await ledger.backUp();
      fs.mkdirSync(join(ledger.scratch, name));
      saveSettings(ledger.places, { backupFolder: join(ledger.scratch, name) });
    }
    const latest = await ledger.backUp();
    expect(latest.name).toMatch(/^[0-9a-f]{16}-000003-2029-.*-manual\.lek$/);
    expect((await ledger.backups()).map(({ number, path }) => [number, basename(dirname(dirname(path)))])).toEqual([
      [3, 'second'],
      [2, 'first'],
      [1, 'backups'],
    ]);
    await ledger.client.backups.remove(latest);
    expect((await ledger.backUp()).number).toBe(4);
  });

  it('name a folder that is missing or cannot be made, and a backup that is damaged', async () => {
    const ledger = await keptLedger(backend);
    const [good, damaged] = [await ledger.backUp(), await ledger.backUp()];
    fs.truncateSync(damaged.path, 20_000);
    expect((await ledger.backups()).map(({ contents }) => contents === null)).toEqual([true, false]);
    await expect(ledger.client.backups.restore(damaged)).rejects.toThrow(`the backup ${damaged.path} is damaged`);
    expect((await folderFor(ledger).latestGood()).name).toBe(good.name);

    const backupFolder = join(ledger.scratch, 'unplugged');
    saveSettings(ledger.places, { backupFolder });
    await expect(ledger.backUp()).rejects.toThrow(`the backup folder ${backupFolder} is missing`);
    expect((await ledger.client.backups.list()).folderProblem).toContain('is missing');
    expect((await ledger.client.backups.restore(good)).restored.replaced).toContain(ledger.places.data);
    expect(fs.existsSync(backupFolder)).toBe(false);
    fs.writeFileSync(backupFolder, 'a file');
    await expect(ledger.backUp()).rejects.toThrow(`no backup was made: the backup folder at ${backupFolder}`);
  });

  it('can be cancelled, and then leave nothing', async () => {
    const ledger = await keptLedger(backend);
    const cancelling = new AbortController();
    const creating = ledger.client.backups.create(undefined, { signal: cancelling.signal });
    cancelling.abort();
    await expect(creating).rejects.toMatchObject({ data: { reason: 'cancelled' } });
    expect(fs.readdirSync((await ledger.client.backups.list()).folder)).toEqual(['ledger.json']);
  });
});

describe.each(backends.filter(({ database }) => database === 'postgres'))('two schemas with $orm', (backend) => {
  it("never rotate each other's backups away", async () => {
    const ledger = await keptLedger(backend);
    await runSql(ledger.location, 'create schema other');
    const other = await ledger.openAt(`${ledger.location}?options=-c%20search_path%3Dother`, { create: 'EUR' });
    const backup = await ledger.backUp();
    await repeat(BACKUPS_KEPT.manual + 1, other.backUp);
    expect((await ledger.backups()).map(({ name }) => name)).toEqual([backup.name]);
    expect(await other.backups()).toHaveLength(BACKUPS_KEPT.manual);
  });
});

describe.each(onFiles)('a file with $orm', (backend) => {
  it('keeps its backups when it is renamed, while a copy beside it gets its own', async () => {
    const first = await keptLedger(backend);
    await first.save('Before');
    const backup = await first.backUp();
    await first.open.close();
    const [renamed, copied] = ['renamed.lek', 'copied.lek'].map((name) => join(first.scratch, name));
    fs.copyFileSync(first.location, copied);
    fs.renameSync(first.location, renamed);

    const ledger = await first.openAt(renamed);
    expect(idIn(await ledger.backUp())).toBe(idIn(backup));
    const copy = await first.openAt(copied);
    await copy.save('In the copy');
    await ledger.open.close();
    fs.renameSync(renamed, first.location);
    const made = await repeat(BACKUPS_KEPT.manual + 1, copy.backUp);
    expect(made.map(idIn)).not.toContain(idIn(backup));
    expect(await copy.backups()).toHaveLength(BACKUPS_KEPT.manual);
    expect((await (await first.openAt(first.location)).backups()).map(({ number }) => number)).toEqual([2, 1]);
  });

  it('keeps its backups once the app has opened it under a new name, even if its old place is then filled', async () => {
    const ledger = await keptLedger(backend);
    const backup = await ledger.backUp();
    await ledger.open.close();
    const renamed = join(ledger.scratch, 'renamed.lek');
    fs.renameSync(ledger.location, renamed);
    await new AppHost({ location: renamed, orm: backend.orm, places: ledger.places }).close();
    await restore({ ...ledger, orm: backend.orm, folder: folderFor(ledger), atMs: 0, actor: null }, backup.path);
    expect(await (await ledger.openAt(renamed)).backups()).toContainEqual(backup);
  });

  it('never rotates away the work of a twin that it cannot see', async () => {
    const ledger = await keptLedger(backend);
    await ledger.backUp();
    await ledger.open.close();
    const unplugged = join(ledger.scratch, 'unplugged.lek');
    fs.copyFileSync(ledger.location, unplugged);
    const twin = await ledger.openAt(ledger.location);
    await twin.save("The twin's");
    const { path } = await twin.backUp();
    await twin.open.close();
    fs.copyFileSync(unplugged, ledger.location);

    await repeat(BACKUPS_KEPT.manual + 1, (await ledger.openAt(ledger.location)).backUp);
    expect(await storedIn(path)).toEqual(["The twin's"]);
  });

  it("of the first release is upgraded after a backup, and finds that release's backups under its old name too", async () => {
    const { scratch, places, openAt } = await keptLedger(backend);
    const location = join(scratch, 'renamed.lek');
    fs.copyFileSync(FIRST_FORMAT, location);
    await runSql(location, 'pragma journal_mode = wal');
    const old = join(places.data, 'backups', 'family-0123abcd', '2026-01-02T030405.678Z-daily.lek');
    fs.mkdirSync(dirname(old), { recursive: true });
    fs.copyFileSync(FIRST_FORMAT, old);

    const ledger = await openAt(location);
    const [made, beforeUpgrade, found] = (await ledger.client.backups.create()).backups;
    expect([made, beforeUpgrade].map(({ reason, number }) => `${reason} ${number}`)).toEqual([
      'manual 2',
      'before-upgrade 1',
    ]);
    expect(await runSql(beforeUpgrade.path, 'pragma user_version')).toEqual([{ user_version: 1 }]);
    expect(found).toMatchObject({ path: old, number: null, hasOtherWork: false, contents: made.contents });
    await ledger.client.backups.restore(found);
    expect(digestOf(old)).toBe(digestOf(FIRST_FORMAT));
  });

  it.skipIf(process.platform === 'win32')('of the first release that is read-only can still be read', async () => {
    const { scratch } = await keptLedger(backend);
    const location = join(scratch, 'old.lek');
    fs.copyFileSync(FIRST_FORMAT, location);
    await runSql(location, 'pragma journal_mode = wal');
    const warmUp = `await (await openLedger({ ...options, location: ${JSON.stringify(FIRST_FORMAT)} })).close();`;
    const script = `
      const open = await openLedger(options);
      const { count } = await open.client().transactions.count({});
      console.log(count > 0, await open.client().posts.create({ through: '2030-01-01' }).catch((error) => error.data.reason));
      await open.close();`;
    expect(await runAsUser({ location, scratch, ...backend }, warmUp, script)).toMatchObject({
      stderr: '',
      stdout: 'true readOnly\n',
    });
  });

  it('that is a backup is read without a byte changing, and is worked in only as a copy', async () => {
    const ledger = await keptLedger(backend);
    await ledger.save('Backed up');
    const { lek, home } = await openTerminal({ LEK_ORM: backend.orm });
    await lek('--db', ledger.location, 'backup', 'mine.lek');
    const [mine, old, copy] = ['mine.lek', 'old.lek', 'copy.lek'].map((name) => join(home, name));
    fs.copyFileSync(FIRST_FORMAT, old);
    fs.copyFileSync(mine, copy);
    const listed = (await ledger.backUp()).path;

    for (const path of [mine, old, listed]) {
      fs.chmodSync(path, 0o444);
      const before = digestOf(path);
      const reader = await ledger.openAt(path);
      expect(await reader.stored()).not.toEqual([]);
      expect(await lek('--db', path, 'check')).toMatchObject({ status: 0 });
      expect([digestOf(path), fs.existsSync(`${path}-wal`)]).toEqual([before, false]);
    }
    for (const path of [mine, listed]) {
      await expect((await ledger.openAt(path)).save('Refused')).rejects.toMatchObject({ data: { reason: 'isBackup' } });
    }
    await (await ledger.openAt(copy)).save('In the copy');
    expect(await otherProgram.reads(copy, 'select count(*) from transactions')).toEqual([2]);
    expect((await lek('--db', ledger.location, 'backup', 'copy.lek')).stderr).toContain('is not a backup');
    expect((await lek('--db', mine, 'serve', '--port', '0')).stderr).toContain('is a backup');
  });

  it('that is a backup is offered by the app for restoring or copying', async () => {
    const ledger = await keptLedger(backend);
    await ledger.save('Backed up');
    const { path } = await ledger.backUp();
    await ledger.save('Later');
    const host = new AppHost({ location: ledger.location, orm: backend.orm, places: ledger.places });
    const offered = { path, contents: expect.objectContaining({ transactions: 1 }) };
    expect(await host.open(path)).toMatchObject({ location: ledger.location, offeredBackup: offered });
    await host.close();

    const doubleClicked = new AppHost({ location: path, orm: backend.orm, places: ledger.places });
    expect(await doubleClicked.status()).toMatchObject({ location: ledger.location, offeredBackup: offered });
    const { location, offeredBackup, isCopy } = await doubleClicked.copyBackup(path);
    await doubleClicked.close();
    expect([offeredBackup, isCopy, await storedIn(location)]).toEqual([null, true, ['Backed up']]);
    expect(await ledger.stored()).toEqual(['Backed up', 'Later']);
  });

  it.each([
    ['keeps the users that can be read', 40_960, ['Ana'], undefined],
    ['says who came back if none can', 0, ['Ana', 'Gone'], ['Ana', 'Gone']],
  ])('that is damaged %s', async (_what, position, users, usersBack) => {
    const ledger = await keptLedger(backend);
    const add = (name) => ledger.client.users.add({ name, role: 'admin', password: 'correct horse' });
    const [, gone] = [await add('Ana'), await add('Gone')];
    const { path } = await ledger.backUp();
    await ledger.client.users.remove(gone);
    await ledger.open.close();
    await otherProgram.damages(ledger.location, position);

    const { lek } = await openTerminal({ LEK_DB: ledger.location, LEK_ORM: backend.orm, LEK_HOME: ledger.places.data });
    const refused = await lek('serve', '--port', '0');
    expect(refused).toMatchObject({ status: 1, stderr: expect.stringContaining(`lek restore "${path}"`) });
    const { stderr } = await lek('restore', path);
    expect(/had then: (.*)/.exec(stderr)?.[1].split(', ')).toEqual(usersBack);
    expect(await otherProgram.reads(ledger.location, 'select name from users order by name')).toEqual(users);
  });
});
