import { tmpdir } from 'node:os';
import { openLedger } from '@lek/backend';
import { addMonths, localDayOf, monthOf } from '@lek/domain';
import { interleaved, percentile } from '../timing/rounds.ts';
import type { Benchmark } from './benchmark.ts';

const SMALL = 1000;

export const budgetGrowth: Benchmark = {
  name: 'budget-growth',
  about: 'what the Budgets screen loads, a year by month, against the same on 1,000 transactions',
  async *run({ transactions, orms, sampleLedger }) {
    const locations = [await sampleLedger(transactions), await sampleLedger(SMALL)];
    const to = monthOf(localDayOf(Date.now()));
    for (const orm of orms) {
      const ledgers = await Promise.all(locations.map((location) => openLedger({ backupRoot: tmpdir, location, orm })));
      try {
        const times = await interleaved(ledgers, { warmUp: 10, rounds: 50 }, async (ledger) => {
          const start = performance.now();
          await ledger.client().budgets.report({ from: addMonths(to, -11), to });
          return performance.now() - start;
        });
        const [large = Number.NaN, small = Number.NaN] = times.map((each) => percentile(each, 50));
        const baseline = { name: '1,000 transactions', value: small };
        yield { work: 'budget screen', subject: orm, unit: 'ms', value: large, baseline, target: { ratio: 2 } };
      } finally {
        await Promise.all(ledgers.map((ledger) => ledger.close()));
      }
    }
  },
};
