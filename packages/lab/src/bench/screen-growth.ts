import { tmpdir } from 'node:os';
import { openLedger } from '@lek/backend';
import type { LedgerClient } from '@lek/contract';
import { addMonths, firstDayOf, lastDayOf, localDayOf, monthOf } from '@lek/domain';
import type { Family, LocalDate } from '@lek/domain';
import { idNamed } from '@lek/sample/family';
import { interleaved, percentile } from '../timing/rounds.ts';
import type { Benchmark } from './benchmark.ts';

const SMALL = 1000;
const PAGE = { limit: 50 };
const UNPOSTED = { posts: { kind: 'unposted' } } as const;

/** The calls that each screen's presenter makes when it opens. */
function openings(ledger: LedgerClient, family: Family, today: LocalDate): Record<string, () => Promise<unknown>[]> {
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
}

export const screenGrowth: Benchmark = {
  name: 'screen-growth',
  about: 'what each screen loads when it opens, without drawing, against the same on 1,000 transactions',
  async *run({ transactions, orms, sampleLedger }) {
    const locations = [await sampleLedger(transactions), await sampleLedger(SMALL)];
    const today = localDayOf(Date.now());
    for (const orm of orms) {
      const ledgers = await Promise.all(locations.map((location) => openLedger({ backupRoot: tmpdir, location, orm })));
      try {
        const clients = ledgers.map((ledger) => ledger.client());
        const sizes = await Array.fromAsync(clients, async (client) =>
          openings(client, await client.family.get(), today),
        );
        for (const work of Object.keys(sizes[0] ?? {})) {
          const times = await interleaved(sizes, { warmUp: 5, rounds: 20 }, async (screens) => {
            const start = performance.now();
            await Promise.all(screens[work]?.() ?? []);
            return performance.now() - start;
          });
          const [large = Number.NaN, small = Number.NaN] = times.map((each) => percentile(each, 50));
          const baseline = { name: '1,000 transactions', value: small };
          yield { work, subject: orm, unit: 'ms', value: large, baseline, target: { ratio: 2 } };
        }
      } finally {
        await Promise.all(ledgers.map((ledger) => ledger.close()));
      }
    }
  },
};
