import { hash } from 'node:crypto';
import { databaseAt, MIGRATIONS } from '@lek/database';
import { backends, openFamily, paidFrom, parents, runSql, scratchLocation, TestLedger } from '@lek/testing';
import { describe, expect, it } from 'vitest';

const receipt = () => paidFrom('Joint wallet').item(-1600, parents).item(-400, { Father: 1 }).item(-100, { Son: 1 });
const statement = (ledger, ...rows) =>
  ledger.client.imports.apply({
    content: btoa(`Date,Text,Amount\n${rows.join('\n')}\n`),
    accounts: [ledger.account('Joint wallet').id],
  });

describe.each(backends)('with $orm on $database', (backend) => {
  it('an item keeps its id through edits, whether or not the caller names it, and through undo', async () => {
    const ledger = await openFamily(backend);
    const stored = await ledger.record(receipt());
    const [first, second, third] = stored.items;
    const idsAfter = async (items) => {
      const current = await ledger.client.transactions.get(stored);
      const { transaction } = await ledger.client.transactions.update({ ...current, items });
      return transaction.items.map(({ id }) => id);
    };
    const unnamed = ({ id, ...item }) => item;

    expect(await idsAfter([third, { ...first, description: 'Renamed' }, second])).toEqual([
      third.id,
      first.id,
      second.id,
    ]);
    expect(await idsAfter([{ ...first, description: 'Again' }, second, third].map(unnamed))).toEqual([
      first.id,
      second.id,
      third.id,
    ]);
    const [kept, fresh] = await idsAfter([first, { ...unnamed(second), amount: -500 }]);
    expect([kept, fresh > third.id]).toEqual([first.id, true]);
    await ledger.client.history.revert((await ledger.client.history.list({})).entries[0]);
    expect((await ledger.client.transactions.get(stored)).items.map(({ id }) => id)).toEqual([
      first.id,
      second.id,
      third.id,
    ]);

    const { transaction: copy } = await ledger.client.transactions.create({ ...stored, key: 'copy' });
    expect(Math.min(...copy.items.map(({ id }) => id))).toBeGreaterThan(fresh);
  });

  it('a transaction says where it came from, whatever its key spells', async () => {
    const ledger = await openFamily(backend);
    await ledger.record(receipt(), 'bank:typed by a program');
    await statement(ledger, '2026-01-20,BAKERY,-3.50');
    const origins = async (of) => (await of.transactions()).map(({ origin }) => origin);
    expect(await origins(ledger)).toEqual(['bank', 'entered']);
    const rebuilt = await openFamily(backend, await ledger.export());
    expect(await origins(rebuilt)).toEqual(['bank', 'entered']);
  });

  it('a bank row stands for an occurrence, posted or not, until that is undone', async () => {
    const ledger = await openFamily(backend);
    const imported = await statement(ledger, '2026-01-20,LANDLORD,-21.00');
    const posted = await ledger.client.posts.create({ through: '2026-01-31' });
    await ledger.client.recurring.create({
      key: 'rent',
      start: '2026-01-21',
      every: 1,
      unit: 'month',
      template: ledger.draft(receipt()),
    });
    const record = () => ledger.client.recurring.recordDue({ through: '2026-01-31' });
    const occurrences = async () => (await ledger.transactions()).map(({ occurrence }) => occurrence);

    const matched = await record();
    expect(await occurrences()).toEqual([{ seriesKey: 'rent', scheduled: '2026-01-21' }]);
    await ledger.client.history.revert(matched);
    expect(await occurrences()).toEqual([null]);
    expect(await record()).toMatchObject({ matched: 1, recorded: [] });
    await ledger.client.history.revert(posted);
    await ledger.client.history.revert(imported);
    expect(await occurrences()).toEqual([]);
  });

  it("LEK's own categories keep their role when they are renamed", async () => {
    const ledger = await openFamily(backend);
    const openAccount = (name) =>
      ledger.client.family.save({
        accounts: [
          { name, kind: 'asset', owners: ledger.weights(parents), openingBalance: { date: '2026-01-01', amount: 5 } },
        ],
      });
    await openAccount('First');
    await statement(ledger, '2026-01-20,BAKERY,-3.50');
    const own = async () => (await ledger.client.family.get()).categories.filter(({ role }) => role);
    await ledger.client.family.save({
      categories: (await own()).map(({ role, ...category }) => ({ ...category, name: `Our ${role}` })),
    });

    const family = await ledger.client.family.get();
    await openAccount('Second');
    await statement(ledger, '2026-02-20,KIOSK,-1.50');
    expect((await ledger.client.family.get()).categories).toEqual(family.categories);
    expect((await ledger.summary()).categories).toMatchObject({
      'Our opening-balances': { total: 10 },
      'Our uncategorised-spending': { total: -500 },
    });
  });

  it.each([
    ['is renamed', ['To sort'], []],
    ['is used again', ['Uncategorised spending'], ['KIOSK']],
    ['is left alone', [], []],
  ])("undoing an import whose own category %s takes back the import's rows", async (since, categories, left) => {
    const ledger = await openFamily(backend);
    const own = async () => (await ledger.client.family.get()).categories.filter(({ role }) => role);
    const descriptions = async () => (await ledger.transactions()).map(({ description }) => description);
    const imported = await statement(ledger, '2026-01-20,BAKERY,-3.50');
    if (since === 'is renamed')
      await ledger.client.family.save({ categories: [{ ...(await own())[0], name: 'To sort' }] });
    if (since === 'is used again') await statement(ledger, '2026-02-20,KIOSK,-1.50');

    const undone = await ledger.client.history.revert(imported);
    expect(await descriptions()).toEqual(left);
    expect((await own()).map(({ name }) => name)).toEqual(categories);
    await ledger.client.history.revert(undone);
    expect(await descriptions()).toEqual([...left, 'BAKERY']);
  });

  it('the migration reads what the first release spelt in keys', async () => {
    const location = await scratchLocation(backend);
    await (await databaseAt(location, MIGRATIONS.slice(0, 2))).prepare('USD');
    const keys = ['bank:matché', 'bank:declined', 'recurring:a "b": c:2026-01-05', 'recurring:typed', 'Bank:typed'];
    const claim = (key) => `recurring-match:${hash('sha256', key, 'base64url')}`;
    const heads = keys.map((key, index) => `(${index + 1}, 1, '${key}', '2026-01-03', '', null, null, 0, '', '')`);
    await runSql(location, `insert into transactions values ${heads.join()}`);
    await runSql(
      location,
      `insert into spent_keys values (7, 1, 'recurring:rent:2026-01-04'), (8, 1, '${claim(keys[0])}'), (20, 1, '${claim(keys[1])}')`,
    );

    const migrated = await (await TestLedger.at(location, backend.orm)).transactions();
    expect(migrated.toReversed().map(({ origin, occurrence }) => [origin, occurrence])).toEqual([
      ['bank', { seriesKey: 'rent', scheduled: '2026-01-04' }],
      ['bank', 'none'],
      ['recurring', { seriesKey: 'a "b": c', scheduled: '2026-01-05' }],
      ['entered', null],
      ['entered', null],
    ]);
  });
});
