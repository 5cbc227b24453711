import { interleaved, percentile } from '../timing/rounds.ts';
import type { Benchmark } from './benchmark.ts';
import { runLek } from './programs.ts';

const SMALL = 1000;

export const summaryGrowth: Benchmark = {
  name: 'summary-growth',
  about: '`lek summary`, the whole process, against the same on 1,000 transactions',
  async *run({ transactions, orms, sampleLedger }) {
    const ledgers = [await sampleLedger(transactions), await sampleLedger(SMALL)];
    for (const orm of orms) {
      const times = await interleaved(
        ledgers,
        { warmUp: 1, rounds: 7 },
        async (ledger) => (await runLek(['summary', '--db', ledger, '--orm', orm])).ms,
      );
      const [large = Number.NaN, small = Number.NaN] = times.map((each) => percentile(each, 50));
      yield {
        work: 'lek summary',
        subject: orm,
        unit: 'ms',
        value: large,
        baseline: { name: '1,000 transactions', value: small },
        target: { ratio: 1.5 },
      };
    }
  },
};
