import { spawnSync } from 'node:child_process';
import { interleaved, percentile } from '../timing/rounds.ts';
import type { Benchmark } from './benchmark.ts';
import { lekCommand, runProgram } from './programs.ts';
import { builtTrials, candidateFor } from './scenarios.ts';

const ROUNDS_OF_USE = 100;

export const againstLedger: Benchmark = {
  name: 'ledger',
  about: '`lek summary` and the memory of everyday use, against `ledger balance` on a journal of the same books',
  async *run(bench) {
    const { transactions, orms, sampleLedger, sampleExport, note } = bench;
    if (spawnSync('ledger', ['--version']).error) return note('skipped: the `ledger` program is not installed');

    const [books, journal] = [await sampleLedger(transactions), await sampleExport(transactions, 'journal')];
    const commands = [
      ['ledger', '-f', journal, 'balance'],
      ...orms.map((orm) => lekCommand('summary', '--db', books, '--orm', orm)),
    ];
    const [theirs = [], ...ours] = await interleaved(commands, { warmUp: 1, rounds: 5 }, (command) =>
      runProgram(command),
    );
    const median = (runs: typeof theirs, of: 'ms' | 'peakMb'): number =>
      percentile(
        runs.map((run) => run[of]),
        50,
      );
    for (const [index, subject] of orms.entries()) {
      const baseline = { name: 'ledger balance', value: median(theirs, 'ms') };
      yield {
        work: 'lek summary',
        subject,
        unit: 'ms',
        value: median(ours[index] ?? [], 'ms'),
        baseline,
        target: { ratio: 1 / 6 },
      };
    }

    for (const subject of orms) {
      const candidate = await candidateFor(bench, subject, transactions);
      const value = await builtTrials().inWorker(async (worker) => {
        await worker.call('open', candidate);
        let peakMb = Number.NaN;
        for (const scenario of ['summary', 'newest-page', 'page', 'register', 'search', 'save'] as const) {
          await worker.call('stage', scenario);
          for (let round = 0; round < ROUNDS_OF_USE; round += 1) ({ peakMb } = await worker.call('perform', round));
        }
        return peakMb;
      });
      const baseline = { name: 'ledger balance', value: median(theirs, 'peakMb') };
      yield { work: 'Peak memory in 600 everyday calls', subject, unit: 'MB', value, baseline, target: { ratio: 0.5 } };
    }
  },
};
