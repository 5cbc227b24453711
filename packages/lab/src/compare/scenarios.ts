import type { OpenLedger } from '@lek/backend';
import type { Inputs, LedgerClient } from '@lek/contract';
import { addDays, firstDayOf, monthOf, type Family, type LocalDate, type Transaction } from '@lek/domain';
import { idNamed } from '@lek/sample/family';
import type { OperationName } from './operations.ts';
import { addTransactions, RARE_WORD } from './seed.ts';

/** The timed work of one round. Every store must give the same answer. */
export type TimedWork = (client: LedgerClient, round: number) => Promise<unknown>;

/** Prepares the ledger, which is not timed. */
type Scenario = (ledger: OpenLedger) => Promise<TimedWork>;

const PAGE = 100;
const RESPLIT = 200;
const CALLERS = 20;

async function survey(ledger: OpenLedger): Promise<Family & { first: LocalDate; last: LocalDate }> {
  const client = ledger.client();
  const first = await client.transactions.get({ id: 1 });
  const { transactions } = await client.transactions.list({ limit: 1 });
  return { ...(await client.family.get()), first: first.date, last: (transactions[0] ?? first).date };
}

/** New receipts, since most of the sample is posted and so locked. */
async function receipts(
  ledger: OpenLedger,
  description: string,
  count: number,
): Promise<[Transaction, ...Transaction[]]> {
  const { last } = await survey(ledger);
  const headings = Array.from({ length: count }, () => ({ description, date: last }));
  await addTransactions(ledger, headings);
  const page = await ledger.client().transactions.list({ criteria: { text: description }, limit: count });
  const [first, ...rest] = page.transactions;
  if (!first) throw new Error(`"${description}" was not stored`);
  return [first, ...rest];
}

/** The receipt as it is edited in this round: the first item costs a little more. */
function edited(receipt: Transaction, round: number): Inputs['transactions']['update'] {
  const dearer = <Line extends { amount: number }>(
    lines: readonly Line[],
  ): (Omit<Line, 'amount'> & { amount: number })[] =>
    lines.map((line, index) => ({ ...line, amount: line.amount - (index === 0 ? round + 1 : 0) }));
  return {
    ...receipt,
    version: receipt.version + round,
    movements: dearer(receipt.movements),
    items: dearer(receipt.items),
  };
}

export const SCENARIOS = {
  async 'batch-edit'(ledger) {
    const { categories } = await survey(ledger);
    // Only the case changes, so later scenarios still find each name.
    return (client, round) =>
      client.family.save({
        categories: categories.map((category) => ({
          ...category,
          version: category.version + round,
          name: round % 2 === 0 ? category.name.toUpperCase() : category.name.toLowerCase(),
        })),
      });
  },

  async conflict(ledger) {
    const [receipt] = await receipts(ledger, 'Contested receipt', 1);
    await ledger.client().transactions.update(edited(receipt, 0));
    return (client) =>
      client.transactions.update(edited(receipt, 0)).then(
        () => Promise.reject(new Error('a stale version was saved')),
        (error: unknown) => {
          if (error instanceof Error && 'code' in error && error.code === 'CONFLICT') return error.message;
          throw error;
        },
      );
  },

  async page(ledger) {
    const { participants, accounts, categories, last } = await survey(ledger);
    const criteria = {
      dates: { to: addDays(last, -10) },
      participantId: idNamed(participants, 'Mother'),
      accountId: idNamed(accounts, 'Credit card'),
      categoryId: idNamed(categories, 'Groceries'),
      amounts: { from: 1000 },
    };
    return (client) => client.transactions.list({ criteria, limit: PAGE });
  },

  async save(ledger) {
    const [receipt] = await receipts(ledger, 'Edited receipt', 1);
    return (client, round) => client.transactions.update(edited(receipt, round));
  },

  async resplit(ledger) {
    const stored = await receipts(ledger, 'Resplit receipt', RESPLIT);
    const { participants } = await survey(ledger);
    const [father, mother] = [idNamed(participants, 'Father'), idNamed(participants, 'Mother')];
    return (client, round) =>
      client.items.change({
        changes: stored.map(({ id, version }) => ({
          transactionId: id,
          version: version + round,
          position: 0,
          split: { [father]: round + 2, [mother]: 1 },
        })),
      });
  },

  async register(ledger) {
    const accountId = idNamed((await survey(ledger)).accounts, 'Joint checking');
    return (client) => client.accounts.register({ accountId, limit: PAGE });
  },

  async summary(ledger) {
    const { first, last } = await survey(ledger);
    const middleOf = (date: LocalDate): LocalDate => addDays(firstDayOf(monthOf(date)), 14);
    const dates = { from: middleOf(addDays(first, 31)), to: middleOf(addDays(last, -31)) };
    return (client) => client.reports.summary({ criteria: { dates } });
  },

  search: async () => (client) => client.transactions.list({ criteria: { text: RARE_WORD }, limit: PAGE }),

  async callers(ledger) {
    const stored = await receipts(ledger, 'Concurrent receipt', CALLERS);
    return (client, round) =>
      Promise.all(
        stored.map(async (receipt) => {
          const { transaction } = await client.transactions.update(edited(receipt, round));
          return [transaction, await client.transactions.list({ criteria: { before: receipt.date }, limit: 20 })];
        }),
      );
  },

  // The rest are for the benchmarks alone.

  'newest-page': async () => (client) => client.transactions.list({ limit: PAGE }),

  'search-none': async () => (client) => client.transactions.list({ criteria: { text: 'harpsichord' }, limit: PAGE }),

  async 'summary-months'(ledger) {
    const { first, last } = await survey(ledger);
    const dates = { from: firstDayOf(monthOf(addDays(first, 31))), to: addDays(firstDayOf(monthOf(last)), -1) };
    return (client) => client.reports.summary({ criteria: { dates } });
  },
} satisfies Record<Exclude<OperationName, 'start' | 'import'>, Scenario> & Record<string, Scenario>;

export type ScenarioName = keyof typeof SCENARIOS;
