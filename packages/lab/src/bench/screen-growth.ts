import { tmpdir } from 'node:os';
import { openLedger } from '@lek/backend';
import type { LedgerClient } from '@lek/contract';
import { addMonths, firstDayOf, lastDayOf, localDayOf, monthOf, type Family, type LocalDate } from '@lek/domain';
import { idNamed } from '@lek/sample/family';
import { medianTimes, type Rounds } from '../timing/rounds.ts';
import { against, type Benchmark } from './benchmark.ts';

const SMALL = 1000;
const PAGE = { limit: 50 };
const UNPOSTED = { posts: { kind: 'unposted' } } as const;

type Screens = (ledger: LedgerClient, family: Family, today: LocalDate) => Record<string, () => Promise<unknown>[]>;

/** The calls that each screen's presenter makes when it opens. */
const openings: Screens = (ledger, family, today) => {
  const dates = { from: firstDayOf(addMonths(monthOf(today), -11)), to: lastDayOf(monthOf(today)) };
  const accountId = idNamed(family.accounts, 'Joint checking');
  const categoryId = idNamed(family.categories, 'Groceries');
  return {
    Overview: () => [
      ledger.reports.summary({ criteria: { before: dates.from } }),
      ledger.reports.monthly({ criteria: { dates } }),
      ledger.transactions.count({ criteria: UNPOSTED }),
      ledger.transactions.list({ criteria: UNPOSTED, limit: 3 }),
      ledger.posts.list({ limit: 1 }),
      ledger.settle.plan({ date: today }),
    ],
    Transactions: () => [
      ledger.transactions.list({ criteria: UNPOSTED, ...PAGE }),
      ledger.transactions.count({ criteria: UNPOSTED }),
    ],
    Account: () => [ledger.accounts.register({ accountId, ...PAGE })],
    Category: () => [
      ledger.items.list({ criteria: { dates, categoryId }, ...PAGE }),
      ledger.reports.summary({ criteria: { dates } }),
      ledger.reports.monthly({ criteria: { dates } }),
    ],
    Items: () => [ledger.items.list({ criteria: UNPOSTED, order: 'split', ...PAGE })],
    Summary: () => [ledger.reports.summary({})],
    'Settle up': () => [ledger.settle.plan({ date: today })],
    Posts: () => [ledger.posts.preview({ through: today }), ledger.posts.list(PAGE)],
    History: () => [ledger.history.list(PAGE)],
  };
};

const budgets: Screens = (ledger, _family, today) => ({
  'budget screen': () => [ledger.budgets.report({ from: addMonths(monthOf(today), -11), to: monthOf(today) })],
});

function timing(screens: Screens, rounds: Rounds): Benchmark['run'] {
  return async function* ({ transactions, orms, sampleLedger }) {
    const locations = [await sampleLedger(transactions), await sampleLedger(SMALL)];
    const today = localDayOf(Date.now());
    for (const orm of orms) {
      await using cleanUp = new AsyncDisposableStack();
      const sizes = await Array.fromAsync(locations, async (location) => {
        const ledger = cleanUp.adopt(await openLedger({ backupRoot: tmpdir, location, orm }), (open) => open.close());
        const client = ledger.client();
        return screens(client, await client.family.get(), today);
      });
      for (const work of Object.keys(sizes[0] ?? {})) {
        const times = await medianTimes(sizes, rounds, async (calls) => {
          const start = performance.now();
          await Promise.all(calls[work]?.() ?? []);
          return performance.now() - start;
        });
        yield against('1,000 transactions', { ratio: 2 })(work, orm, times);
      }
    }
  };
}

export const screenGrowth: Benchmark = {
  name: 'screen-growth',
  about: 'what each screen loads when it opens, without drawing, against the same on 1,000 transactions',
  run: timing(openings, { warmUp: 5, rounds: 20 }),
};

export const budgetGrowth: Benchmark = {
  name: 'budget-growth',
  about: 'what the Budgets screen loads, a year by month, against the same on 1,000 transactions',
  run: timing(budgets, { warmUp: 10, rounds: 50 }),
};
