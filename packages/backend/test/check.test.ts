import { closeSync, openSync, writeSync } from 'node:fs';
import { backends, openFamily, paidFrom, parents, runSql } from '@lek/testing';
import Sqlite from 'better-sqlite3';
import { describe, expect, it } from 'vitest';
import { rebuild } from '../src/backups/index.ts';

async function openWithEverything(backend) {
  const ledger = await openFamily(backend);
  const receipt = await ledger.record(paidFrom('Joint wallet').item(-1600, parents).item(-400, { Father: 1 }));
  await ledger.client.receipts.attach({ transactionId: 1, name: 'receipt.pdf', base64: btoa('%PDF-1.4 a receipt') });
  await ledger.client.recurring.create({
    key: 'weekly',
    start: '2026-02-01',
    every: 1,
    unit: 'week',
    template: receipt,
  });
  return ledger;
}

const FIRST = 'transaction 1 (2026-01-03, "Supermarket"): ';

/** Each is a change, the change that takes it back, and what the check says in between. */
const DAMAGE = [
  [
    'update movements set amount = -2100',
    'update movements set amount = -2000',
    `${FIRST}movements total -21.00 but items total -20.00`,
  ],
  [
    'update shares set amount = -999',
    'update shares set amount = -1000',
    `${FIRST}movements[0] is -20.00 but its parts total -19.98`,
  ],
  [
    'update allocations set amount = -401 where amount = -400',
    'update allocations set amount = -400 where amount = -401',
    `${FIRST}items[1] is -4.00`,
  ],
  ['update shares set weight = participant_id', 'update shares set weight = 1', 'does not follow from its weights'],
  [
    "update transactions set date = '2026-01-32'",
    "update transactions set date = '2026-01-03'",
    'transaction 1: "2026-01-32" is not a calendar date',
  ],
  [
    "update transactions set date = '2026-02-03'",
    "update transactions set date = '2026-01-03'",
    'for Father in 2026-02 is off by 10.00',
  ],
  [
    'update transactions set size = 1',
    'update transactions set size = 2000',
    `${FIRST}the text, size or split by which it is found`,
  ],
  ['update ledger set last_transaction_id = 0', 'update ledger set last_transaction_id = 1', 'would give out again'],
  [
    'update account_totals set amount = amount + 1',
    'update account_totals set amount = amount - 1',
    'the kept total of "Joint wallet" for Mother in 2026-01 is off by 0.01',
  ],
  [
    'update category_totals set amount = -amount',
    'update category_totals set amount = -amount',
    'the kept total of "Groceries" for Father in 2026-01 is off by 24.00',
  ],
  ['update ownerships set weight = 0', 'update ownerships set weight = 1', 'the owners of "Joint wallet"'],
  [
    "update series set template = '!' || template",
    'update series set template = substr(template, 2)',
    "the ledger's recurring cannot be read",
  ],
];

describe.each(backends)('the check with $orm on $database', (backend) => {
  it('finds each kind of damage, and nothing once it is mended', async () => {
    const ledger = await openWithEverything(backend);
    for (const [damage, mend, finding] of DAMAGE) {
      await runSql(ledger.location, damage);
      expect(await ledger.problems()).toContainEqual(expect.stringContaining(finding));
      await runSql(ledger.location, mend);
    }
    expect(await ledger.problems()).toEqual([]);
    await runSql(ledger.location, 'update receipt_parts set content = substr(content, 2)');
    expect(await ledger.problems()).toEqual([expect.stringContaining('is not as it was attached')]);
  });

  it('rebuilds totals that are wrong, missing or left over', async () => {
    const ledger = await openWithEverything(backend);
    const summary = await ledger.summary();
    await runSql(ledger.location, "update account_totals set month = '1999-01', amount = 5");
    await runSql(ledger.location, 'delete from category_totals');
    expect(await ledger.problems()).toHaveLength(6);

    await rebuild(ledger.open.ledger, ledger.location);
    expect(await ledger.problems()).toEqual([]);
    expect(await ledger.summary()).toEqual(summary);
  });

  it('finds rows whose parent has gone', async () => {
    const ledger = await openWithEverything(backend);
    const orphaning = 'delete from items where amount = -400';
    if (backend.database === 'sqlite')
      new Sqlite(ledger.location).exec(`pragma foreign_keys = off; ${orphaning}`).close();
    else await runSql(ledger.location, `set session_replication_role = replica; ${orphaning}`);
    expect(await ledger.problems()).toContain(
      'the database is damaged: allocations has a row that refers to nothing in items',
    );
  });
});

describe.each(backends.filter(({ database }) => database === 'sqlite'))('the check of a file with $orm', (backend) => {
  it('finds and rebuilds a search index that has lost a transaction', async () => {
    const ledger = await openWithEverything(backend);
    await runSql(ledger.location, `insert into trigrams (trigrams) values ('delete-all')`);
    expect(await ledger.problems()).toEqual([
      'the database is damaged: the search index does not match the transactions',
    ]);
    await rebuild(ledger.open.ledger, ledger.location);
    expect(await ledger.transactions({ text: 'supermarket' })).toHaveLength(1);
  });

  it.each(['transactions_by_date', 'history_changes'])(
    'finds an overwritten page of %s, which a summary never reads',
    async (name) => {
      const ledger = await openWithEverything(backend);
      await ledger.open.close();
      const [{ offset }] = await runSql(
        ledger.location,
        `select (rootpage - 1) * page_size as offset from sqlite_schema, pragma_page_size where name = '${name}'`,
      );
      const file = openSync(ledger.location, 'r+');
      writeSync(file, Buffer.alloc(4096), 0, 4096, offset);
      closeSync(file);
      expect(await (await ledger.reopen(backend.orm)).problems()).toContainEqual(expect.stringContaining('is damaged'));
    },
  );
});
