import { join } from 'node:path';
import { backUp } from '@lek/backend/backups';
import { LedgerDocument } from '@lek/formats/document';
import { importDocument } from '@lek/service/document';
import { refusalFrom } from '@lek/contract';
import { explainingOutages, tableNames } from '@lek/database';
import { replaceLedger } from '@lek/database/backups';
import { openFamily, paidFrom, parents, scratchFolder } from '@lek/testing';
import Sqlite from 'better-sqlite3';
import { Client } from 'pg';
import { describe, expect, it, onTestFinished } from 'vitest';
import { pairsFor } from './effort.ts';
import { failingStatements } from './failing-statements.ts';

const date = '2026-01-31';
const receipt = () => paidFrom('Joint wallet').item(-1600, parents).item(-400, { Father: 1 });

/** Each prepares what it needs, and returns the write. */
const WRITES = {
  create: (ledger) => () => ledger.record(receipt(), 'key'),
  edit: (ledger, stored) => () => ledger.client.transactions.update({ ...stored, date }),
  delete: (ledger, stored) => () => ledger.client.transactions.delete(stored),
  're-split': (ledger) => () =>
    ledger.client.items.change({
      changes: [{ transactionId: 1, version: 1, position: 0, split: ledger.weights({ Son: 1 }) }],
    }),
  reconcile: (ledger) => () =>
    ledger.client.accounts.reconcile({
      accountId: ledger.account('Joint wallet').id,
      through: date,
      balance: 5,
      adjustment: 5,
    }),
  post: (ledger) => () => ledger.client.posts.create({ through: date }),
  'new owners': (ledger) => () =>
    ledger.client.family.save({
      accounts: [
        {
          ...ledger.account('Joint wallet'),
          owners: ledger.weights({ Son: 1 }),
          redivide: { date, difference: 'given' },
        },
      ],
    }),
  undo: (ledger) => () => ledger.client.history.revert({ revision: 2 }),
  budget: (ledger) => () =>
    ledger.client.budgets.set({ budgets: [{ categoryId: ledger.category('Toys').id, from: '2026-01', amount: -500 }] }),
  attach: (ledger) => () =>
    ledger.client.receipts.attach({ transactionId: 1, name: 'receipt.pdf', base64: btoa('%PDF-1.4') }),

  statement: (ledger) => () =>
    ledger.client.imports.apply({
      content: btoa('Date,Text,Amount\n2026-01-04,SUPERMARKET,-20.00\n2026-01-20,BAKERY,-3.50\n'),
      accounts: [ledger.account('Joint wallet').id],
    }),
  rule: (ledger) => () => ledger.client.rules.save({ text: 'bakery', categoryId: ledger.category('Groceries').id }),

  async settle(ledger) {
    const [payment] = await ledger.client.settle.plan({ date });
    return () => ledger.client.settle.record({ ...payment, ...payment.routes[0], date, key: 'key' });
  },

  async 'recording what is due'(ledger, template) {
    await ledger.client.recurring.create({ key: 'weekly', start: '2026-01-20', every: 1, unit: 'week', template });
    return () => ledger.client.recurring.recordDue({ through: date });
  },

  async 'document import'(ledger) {
    const [first] = (await ledger.export()).transactions;
    const document = await LedgerDocument.of({
      lek: 1,
      currency: 'USD',
      participants: [{ name: 'Granny' }],
      transactions: [{ ...first, key: 'other' }],
    });
    return () => importDocument(ledger.open.ledger, document);
  },

  async restore(ledger, stored, orm) {
    const file = join(await scratchFolder(), 'backup.lek');
    await backUp({ location: ledger.location, orm }, file);
    await ledger.client.transactions.delete(stored);
    return () =>
      explainingOutages(ledger.location, () =>
        replaceLedger(ledger.location, file, { entry: { atMs: 0, actor: null, label: 'Restored', kinds: 'post' } }),
      );
  },
};

/** Every row of every table, through a connection of its own. */
async function dumper({ location }, database) {
  if (database === 'sqlite') {
    const file = new Sqlite(location);
    onTestFinished(() => void file.close());
    return () => JSON.stringify(tableNames().map((table) => file.prepare(`select * from ${table}`).all()));
  }
  const client = new Client(location);
  await client.connect();
  onTestFinished(() => client.end());
  const tables = tableNames().map(
    (table) => `(select array_agg(t::text order by t::text) from ${table} t) as ${table}`,
  );
  return async () => JSON.stringify((await client.query(`select ${tables.join(', ')}`)).rows);
}

describe.each(Object.keys(WRITES).map((kind, turn) => ({ kind, turn })))(
  'a failing statement in $kind',
  ({ kind, turn }) => {
    it.each(pairsFor(turn))('changes nothing, and the next write works, with $orm on $database', async (backend) => {
      const ledger = await openFamily(backend);
      const write = await WRITES[kind](ledger, await ledger.record(receipt()), backend.orm);
      const dump = await dumper(ledger, backend.database);
      const failAt = failingStatements();

      const failures = [];
      for (let done = false; !done;) {
        const before = await dump();
        const statement = failAt(failures.length + 1);
        const error = await write().then(
          () => undefined,
          (thrown) => thrown,
        );
        const failed = statement();
        done = failed === undefined;
        expect({
          failed,
          refusal: error && (refusalFrom(error)?.code ?? error),
          changed: (await dump()) !== before,
        }).toEqual({
          failed,
          refusal: done ? undefined : 'UNAVAILABLE',
          changed: done,
        });
        if (!done) failures.push(failed);
        await ledger.client.family.save({ categories: [{ name: `After ${failures.length} ${done}`, kind: 'income' }] });
      }
      expect(failures.at(-1)).toMatch(/^commit/i);
      expect(await ledger.problems()).toEqual([]);
    });
  },
);
