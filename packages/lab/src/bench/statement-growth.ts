import { copyFile, writeFile } from 'node:fs/promises';
import { addDays, localDate } from '@lek/domain';
import { medianTimes } from '../timing/rounds.ts';
import { against, type Benchmark } from './benchmark.ts';
import { runLek } from './programs.ts';

const SIZES = [100_000, 10_000];
const ROWS_A_DAY = 20;
const MAX_MB = 500;
const DOCUMENT = {
  lek: 1,
  currency: 'USD',
  participants: [{ name: 'Ana' }],
  accounts: [{ name: 'Bank', kind: 'asset', owners: { Ana: 1 } }],
  categories: [{ name: 'Food', kind: 'expense' }],
};

/** Few enough amounts and shops that most rows have rivals to be told from. */
function rowsOf(count: number): { date: string; description: string; amount: number }[] {
  return Array.from({ length: count }, (_, row) => ({
    date: addDays(localDate('2010-01-01'), Math.floor(row / ROWS_A_DAY)),
    description: `Shop ${String.fromCodePoint(65 + (row % 26), 97 + (row % 23))} card ${row}`,
    amount: -100 - ((row * 7919) % 97) * 25,
  }));
}

export const statementGrowth: Benchmark = {
  name: 'statement-growth',
  about: 'reading and matching a 100,000-row statement, the whole process, against 10,000 rows',
  async *run({ orms, scratch, note }) {
    const cases = [];
    for (const size of SIZES) {
      note(`making a statement of ${size} rows, a tenth of them imported and a tenth typed`);
      const [file, ledger] = [scratch(`${size}.csv`), scratch(`${size}.lek`)];
      const [earlier, document] = [scratch('earlier.csv'), scratch('typed.json')];
      const rows = rowsOf(size);
      const lines = [
        'Date,Description,Amount',
        ...rows.map(({ date, description, amount }) => `${date},${description},${amount / 100}`),
      ];
      const transactions = rows.slice(-size / 10).map(({ date, amount }) => ({
        date,
        description: 'Typed',
        movements: [{ account: 'Bank', amount }],
        items: [{ category: 'Food', amount, split: { Ana: 1 } }],
      }));
      await writeFile(file, `${lines.join('\n')}\n`);
      await writeFile(earlier, `${lines.slice(0, size / 10 + 1).join('\n')}\n`);
      await writeFile(document, JSON.stringify({ ...DOCUMENT, transactions }));
      await runLek(['import', document, '--db', ledger]);
      await runLek(['import', earlier, '--account', 'Bank', '--db', ledger]);
      cases.push({ file, ledger, size });
    }

    for (const orm of orms) {
      for (const [work, flags, rounds] of [
        ['read and match', ['--dry-run'], 3],
        ['read, match and store', [], 1],
      ] as const) {
        let [peakMb, copies] = [0, 0];
        const times = await medianTimes(cases, { warmUp: 0, rounds }, async ({ file, ledger, size }) => {
          const copy = scratch(`${orm}-${rounds}-${(copies += 1)}.lek`);
          await copyFile(ledger, copy);
          const on = ['--db', copy, '--orm', orm];
          const run = await runLek(['import', file, '--account', 'Bank', '--json', ...on, ...flags]);
          const { added, skipped }: { added: number; skipped: number } = JSON.parse(run.stdout);
          if (added !== 0.8 * size || skipped !== 0.1 * size)
            throw new Error(`the import counted wrongly: ${run.stdout}`);
          peakMb = Math.max(peakMb, run.peakMb);
          return run.ms;
        });
        yield against('10,000 rows', { ratio: 12 })(work, orm, times);
        yield against('the limit', { ratio: 1 }, 'MB')(work, orm, [peakMb, MAX_MB]);
      }
    }
  },
};
