import { randomUUID } from 'node:crypto';
import { openLedger, type OpenLedger } from '@lek/backend';
import type { Orm } from '@lek/contract/orms';
import { checkWhole } from '@lek/backend/backups';
import { LedgerDocument } from '@lek/formats/document';
import { exportDocument, importDocument, type ImportCounts } from '@lek/service/document';
import type { Inputs, LedgerClient } from '@lek/contract';
import { currencyOf, findNamed, money, namedSummary } from '@lek/domain';
import type {
  Account,
  ByName,
  Category,
  Family,
  Money,
  Named,
  NamedSummary,
  Participant,
  Transaction,
  TransactionDraft,
  Weights,
} from '@lek/domain';
import { onTestFinished } from 'vitest';
import type { Backend } from './backends.ts';
import { parents, type Receipt } from './receipts.ts';
import { scratchFolder, scratchLocation } from './scratch-location.ts';

/** The family of the worked examples, as a ledger document. */
export const FAMILY = {
  lek: 1,
  currency: 'USD',
  participants: ['Father', 'Mother', 'Son', 'Daughter'].map((name) => ({ name })),
  accounts: [
    { name: 'Joint wallet', kind: 'asset', owners: parents },
    { name: "Father's checking", kind: 'asset', owners: { Father: 1 } },
    { name: "Mother's checking", kind: 'asset', owners: { Mother: 1 } },
    { name: "Son's wallet", kind: 'asset', owners: { Son: 1 } },
  ],
  categories: [
    { name: 'Groceries', kind: 'expense' },
    { name: 'Toys', kind: 'expense' },
    { name: 'Allowance', kind: 'expense' },
    { name: 'Salary', kind: 'income' },
  ],
};

function named<Found extends Named>(records: readonly Found[], name: string): Found {
  const found = findNamed(records, name);
  if (!found) throw new Error(`The test's family has no "${name}". Call refresh() after adding it.`);
  return found;
}

/** A ledger of one test's own, spoken to by names. It closes when the test ends. */
export class TestLedger {
  readonly location: string;
  readonly open: OpenLedger;
  readonly client: LedgerClient;
  family: Family;

  private constructor(location: string, open: OpenLedger, family: Family) {
    this.location = location;
    this.open = open;
    this.client = open.client();
    this.family = family;
  }

  static async at(location: string, orm: Orm, create?: string, onSql?: (sql: string) => void): Promise<TestLedger> {
    const backups = await scratchFolder();
    const open = await openLedger({
      location,
      orm,
      onSql,
      backupRoot: () => backups,
      create: create === undefined ? undefined : currencyOf(create),
    });
    onTestFinished(() => open.close());
    return new TestLedger(location, open, await open.client().family.get());
  }

  /** The same ledger through a fresh connection. */
  reopen(orm: Orm, onSql?: (sql: string) => void): Promise<TestLedger> {
    return TestLedger.at(this.location, orm, undefined, onSql);
  }

  async refresh(): Promise<void> {
    this.family = await this.client.family.get();
  }

  participant(name: string): Participant {
    return named(this.family.participants, name);
  }

  account(name: string): Account {
    return named(this.family.accounts, name);
  }

  category(name: string): Category {
    return named(this.family.categories, name);
  }

  weights(byName: ByName<number>): Weights {
    return Object.fromEntries(Object.entries(byName).map(([name, weight]) => [this.participant(name).id, weight]));
  }

  draft(receipt: Receipt): TransactionDraft {
    const total = (lines: readonly { amount?: number }[]): number =>
      lines.reduce((sum, { amount = 0 }) => sum + amount, 0);
    const rest = total(receipt.items) - total(receipt.movements);
    return {
      date: receipt.date,
      description: receipt.description,
      byId: receipt.broughtAboutBy ? this.participant(receipt.broughtAboutBy).id : null,
      movements: receipt.movements.map(({ account, amount = rest }) => ({
        accountId: this.account(account).id,
        amount: money(amount),
      })),
      items: receipt.items.map(({ amount, split, category, description }) => ({
        description,
        categoryId: this.category(category).id,
        amount: money(amount),
        split: this.weights(split),
      })),
    };
  }

  async record(receipt: Receipt, key: string = randomUUID()): Promise<Transaction> {
    const { transaction } = await this.client.transactions.create({ ...this.draft(receipt), key });
    if (!transaction) throw new Error(`The key "${key}" is spent.`);
    return transaction;
  }

  async transactions(criteria: Inputs['transactions']['list']['criteria'] = {}): Promise<readonly Transaction[]> {
    return (await this.client.transactions.list({ criteria, limit: 500 })).transactions;
  }

  async summary(criteria: Inputs['reports']['summary']['criteria'] = {}): Promise<NamedSummary> {
    await this.refresh();
    return namedSummary(await this.client.reports.summary({ criteria }), this.family);
  }

  /** Those at zero are left out. */
  async wash(): Promise<ByName<Money>> {
    return (await this.summary()).wash;
  }

  async import(document: object): Promise<ImportCounts> {
    const { added, matched, skipped } = await importDocument(this.open.ledger, await LedgerDocument.of(document));
    await this.refresh();
    return { added, matched, skipped };
  }

  async export(): Promise<unknown> {
    return JSON.parse((await this.open.ledger.read((books) => Array.fromAsync(exportDocument(books)))).join(''));
  }

  async problems(): Promise<readonly string[]> {
    return (await checkWhole(this.open.ledger.store, this.open.readLocation())).problems;
  }
}

export async function openEmpty(backend: Backend, currency = 'USD'): Promise<TestLedger> {
  return TestLedger.at(await scratchLocation(backend), backend.orm, currency);
}

/** `FAMILY`, with any of its fields replaced, such as `currency`, `accounts` or `transactions`. */
export async function openFamily(
  backend: Backend,
  fields: { currency?: string; [list: string]: unknown } = {},
): Promise<TestLedger> {
  const document = { ...FAMILY, ...fields };
  const ledger = await openEmpty(backend, document.currency);
  await ledger.import(document);
  return ledger;
}
