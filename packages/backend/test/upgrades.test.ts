import { join } from 'node:path';
import { databaseAt, MIGRATIONS } from '@lek/database';
import { backends, openFamily, paidFrom, parents, runSql, scratchFolder, TestLedger } from '@lek/testing';
import { describe, expect, it } from 'vitest';
import { backUpAsItIs } from '../src/backups/index.ts';

/** What a later LEK would do with today's ledger. */
const upgrade = async (location, sql, beforeUpgrade?) =>
  (await databaseAt(location, [...MIGRATIONS, () => sql])).prepare(undefined, beforeUpgrade);
const COUNTING = 'update participants set colour = colour + 100; create table notes (id integer primary key);';

const onePerDatabase = [...Map.groupBy(backends, ({ database }) => database).values()].map(([first]) => first);

describe.each(onePerDatabase)('an upgrade on $database', (backend) => {
  async function setUp() {
    const ledger = await openFamily(backend);
    await ledger.record(paidFrom('Joint wallet').item(-999, parents));
    const saved = await ledger.export();
    await ledger.open.close();
    return { ledger, saved, location: ledger.location };
  }

  it('runs once, after a backup that this LEK can open, and this LEK then refuses the ledger', async () => {
    const { ledger, saved, location } = await setUp();
    const file = join(await scratchFolder(), 'before.lek');
    const backedUp = backUpAsItIs(location, file);
    await Promise.all([upgrade(location, COUNTING, () => backedUp), upgrade(location, COUNTING, () => backedUp)]);

    expect(await runSql(location, 'select min(colour) as colour from participants')).toEqual([{ colour: 100 }]);
    expect(await (await TestLedger.at(file, backend.orm)).export()).toEqual(saved);
    await expect(ledger.reopen(backend.orm)).rejects.toThrow('written by a newer LEK');
  });

  it('leaves the old ledger whole if it fails part-way, or if the backup does', async () => {
    const { ledger, saved, location } = await setUp();
    await expect(upgrade(location, `${COUNTING} select * from nowhere;`)).rejects.toThrow('nowhere');
    await expect(upgrade(location, COUNTING, () => Promise.reject(new Error('no room')))).rejects.toThrow('no room');
    expect(await (await ledger.reopen(backend.orm)).export()).toEqual(saved);
  });
});
