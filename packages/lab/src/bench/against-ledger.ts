import { spawnSync } from 'node:child_process';
import { interleaved, medianOf } from '../timing/rounds.ts';
import { against, type Benchmark } from './benchmark.ts';
import { LEK, runProgram } from './programs.ts';
import { builtTrials, candidateFor } from './scenarios.ts';

const ROUNDS_OF_USE = 100;
const time = against('ledger balance', { ratio: 1 / 6 });
const memory = against('ledger balance', { ratio: 0.5 }, 'MB');

export const againstLedger: Benchmark = {
  name: 'ledger',
  about: '`lek summary` and the memory of everyday use, against `ledger balance` on a journal of the same books',
  async *run(bench) {
    const { transactions, orms, sampleLedger, sampleExport, note } = bench;
    if (spawnSync('ledger', ['--version']).error) return note('skipped: the `ledger` program is not installed');

    const [books, journal] = [await sampleLedger(transactions), await sampleExport(transactions, 'journal')];
    const commands = [
      ['ledger', '-f', journal, 'balance'],
      ...orms.map((orm) => [process.execPath, LEK, 'summary', '--db', books, '--orm', orm]),
    ];
    const [theirs = [], ...ours] = await interleaved(commands, { warmUp: 1, rounds: 5 }, (command) =>
      runProgram(command),
    );
    for (const [index, orm] of orms.entries())
      yield time('lek summary', orm, [medianOf(ours[index], 'ms'), medianOf(theirs, 'ms')]);

    for (const subject of orms) {
      const candidate = await candidateFor(bench, subject, transactions);
      const value = await builtTrials().inWorker(async (worker) => {
        await worker.call('open', candidate);
        let peakMb = Number.NaN;
        for (const scenario of ['summary', 'newest-page', 'page', 'register', 'search', 'save'] as const) {
          await worker.call('prepare', scenario);
          for (let round = 0; round < ROUNDS_OF_USE; round += 1) ({ peakMb } = await worker.call('runRound', round));
        }
        return peakMb;
      });
      yield memory('Peak memory in 600 everyday calls', subject, [value, medianOf(theirs, 'peakMb')]);
    }
  },
};
