import { copyFileSync, existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { recordKind } from '@lek/contract';
import { FORMAT_VERSION, tableNames } from '@lek/database';
import {
  backends,
  openEmpty,
  openTerminal,
  runSql,
  runToEnd,
  scratchFolder,
  scratchLocation,
  TestLedger,
} from '@lek/testing';
import { expect, it } from 'vitest';

const makeFixture = (folder) =>
  runToEnd(process.execPath, [join(import.meta.dirname, '../src/fixture/main.ts'), folder], {});

it("writes a fixture of today's format that uses every table and kind of record, and opens on every pair", async () => {
  const folder = await scratchFolder();
  const [backup, json] = ['backup', 'json'].map((ending) => join(folder, `${FORMAT_VERSION}.${ending}`));
  expect(await makeFixture(folder)).toEqual({ status: 0, stdout: `${backup}\n${json}\n`, stderr: '' });
  expect(readdirSync(folder)).toHaveLength(2);
  const expected = JSON.parse(readFileSync(json, 'utf8'));

  const copy = join(await scratchFolder(), 'copy.lek');
  copyFileSync(backup, copy);
  const empty = tableNames().map((table) => `select '${table}' as name where not exists (select 1 from ${table})`);
  expect(await runSql(copy, empty.join(' union all '))).toEqual([{ name: 'sign_ins' }, { name: 'failed_sign_ins' }]);
  const kinds = await runSql(copy, 'select distinct kind from history_changes order by kind');
  expect(kinds.map(({ kind }) => kind)).toEqual(recordKind.options.toSorted());

  for (const backend of backends) {
    const location = await scratchLocation(backend);
    const { lek } = await openTerminal({ LEK_DB: location, LEK_ORM: backend.orm });
    expect(await lek('restore', backup)).toMatchObject({ status: 0 });
    const ledger = await TestLedger.at(location, backend.orm);
    expect(await ledger.export()).toMatchObject(expected);
    const { entries } = await ledger.client.history.list({});
    await ledger.client.history.revert(entries.find(({ label }) => label.startsWith('Deleted')));
    expect(await ledger.transactions()).toHaveLength(expected.transactions.length + 1);
  }

  const rebuilt = await openEmpty(backends[0], expected.currency);
  await rebuilt.import(expected);
  expect(await rebuilt.export()).toMatchObject(expected);
}, 180_000);

it.each([
  ['backup', 'json'],
  ['json', 'backup'],
])('writes nothing where the .%s is already there', async (present, absent) => {
  const folder = await scratchFolder();
  const file = join(folder, `${FORMAT_VERSION}.${present}`);
  writeFileSync(file, 'released');
  expect(await makeFixture(folder)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining(`${file} is already there`),
  });
  expect(readFileSync(file, 'utf8')).toBe('released');
  expect(existsSync(join(folder, `${FORMAT_VERSION}.${absent}`))).toBe(false);
});
