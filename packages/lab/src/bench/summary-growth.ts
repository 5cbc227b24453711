import { medianTimes } from '../timing/rounds.ts';
import { against, type Benchmark } from './benchmark.ts';
import { runLek } from './programs.ts';

const SMALL = 1000;

export const summaryGrowth: Benchmark = {
  name: 'summary-growth',
  about: '`lek summary`, the whole process, against the same on 1,000 transactions',
  async *run({ transactions, orms, sampleLedger }) {
    const ledgers = [await sampleLedger(transactions), await sampleLedger(SMALL)];
    for (const orm of orms) {
      const timeOf = async (ledger: string): Promise<number> =>
        (await runLek(['summary', '--db', ledger, '--orm', orm])).ms;
      const times = await medianTimes(ledgers, { warmUp: 1, rounds: 7 }, timeOf);
      yield against('1,000 transactions', { ratio: 1.5 })('lek summary', orm, times);
    }
  },
};
