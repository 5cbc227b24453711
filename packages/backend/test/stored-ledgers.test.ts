import { copyFileSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { FORMAT_VERSION, tableNames } from '@lek/database';
import { backends, openEmpty, runSql, scratchFolder, scratchLocation, TestLedger } from '@lek/testing';
import { describe, expect, it } from 'vitest';
import { BackupFolder, restore } from '../src/backups/index.ts';

// Each format has a backup that uses every feature, and the export that it gave then. Once released, neither changes.
const stored = (format, ending) => join(import.meta.dirname, `formats/${format}.${ending}`);
const FORMATS = Array.from({ length: FORMAT_VERSION }, (_, index) => index + 1);

async function restored(backend, format) {
  const location = await scratchLocation(backend);
  const folder = new BackupFolder(await scratchFolder(), location);
  await restore({ location, orm: backend.orm, folder, atMs: 0, actor: null }, stored(format, 'backup'));
  return TestLedger.at(location, backend.orm);
}

it("has a stored ledger of today's format with something in every table", async () => {
  const copy = join(await scratchFolder(), 'copy.lek');
  copyFileSync(stored(FORMAT_VERSION, 'backup'), copy);
  const counts = tableNames().map((table) => `select '${table}' as name where not exists (select 1 from ${table})`);
  expect(await runSql(copy, counts.join(' union all '))).toEqual([{ name: 'sign_ins' }, { name: 'failed_sign_ins' }]);
});

it("has today's schema in that ledger, so that no migration is edited unnoticed", async () => {
  const copy = join(await scratchFolder(), 'copy.lek');
  copyFileSync(stored(FORMAT_VERSION, 'backup'), copy);
  const schemaOf = (location) =>
    runSql(location, `select name, sql from sqlite_schema where name not like 'sqlite_%' order by name`);
  expect(await schemaOf(copy)).toEqual(
    await schemaOf((await openEmpty({ orm: backends[0].orm, database: 'sqlite' })).location),
  );
});

describe.each(backends.flatMap((backend) => FORMATS.map((format) => ({ ...backend, format }))))(
  'format $format with $orm on $database',
  ({ format, ...backend }) => {
    const expected = JSON.parse(readFileSync(stored(format, 'json'), 'utf8'));

    it('opens whole, with its history, and its last change can still be undone', async () => {
      const ledger = await restored(backend, format);
      expect(await ledger.export()).toMatchObject(expected);
      expect(await ledger.problems()).toEqual([]);

      const { entries } = await ledger.client.history.list({});
      for (const { revision, changeCount } of entries) {
        expect((await ledger.client.history.changes({ revision })).changes).toHaveLength(changeCount);
      }
      await ledger.client.history.revert(entries.find(({ label }) => label.startsWith('Deleted')));
      expect(await ledger.transactions()).toHaveLength(expected.transactions.length + 1);
    });

    it('can undo every entry in its History, back to an empty ledger, and redo them all', async () => {
      const ledger = await restored(backend, format);
      const before = await ledger.export();
      const { entries } = await ledger.client.history.list({});
      const revert = async ({ revision }) => ledger.client.history.revert({ revision });
      const undos = await Array.fromAsync(
        entries.filter(({ changeCount }) => changeCount > 0),
        revert,
      );
      expect(await ledger.export()).toMatchObject({
        participants: [],
        transactions: [],
        recurring: [],
        deletedKeys: [],
      });
      await Array.fromAsync(undos.toReversed(), revert);
      expect(await ledger.export()).toEqual(before);
      expect(await ledger.problems()).toEqual([]);
    });

    it('knows from its old export all that its migration finds', async () => {
      const rebuilt = await openEmpty(backend, expected.currency);
      await rebuilt.import(expected);
      const { transactions, categories } = await (await restored(backend, format)).export();
      expect(transactions.map(({ origin }) => origin)).toEqual(
        expect.arrayContaining(['bank', 'recurring', undefined]),
      );
      expect(categories.filter(({ role }) => role)).not.toEqual([]);
      expect(await rebuilt.export()).toMatchObject({ transactions, categories });
    });

    it('is rebuilt from the export that it gave then', async () => {
      const ledger = await openEmpty(backend, expected.currency);
      await ledger.import(expected);
      expect(await ledger.export()).toMatchObject(expected);
    });
  },
);
