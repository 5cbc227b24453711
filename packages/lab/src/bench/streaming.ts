import { createHash } from 'node:crypto';
import { createReadStream, rmSync } from 'node:fs';
import { pipeline } from 'node:stream/promises';
import type { Orm } from '@lek/contract/orms';
import { against, type Bench, type Benchmark } from './benchmark.ts';
import { runLek, type ProgramRun } from './programs.ts';

async function digestOf(path: string): Promise<string> {
  const digest = createHash('sha256');
  await pipeline(createReadStream(path), digest);
  return digest.digest('hex');
}

/** Imports the sample's document, and fails unless the same document comes out again. */
async function roundTrip(
  { sampleExport, scratch }: Bench,
  orm: Orm,
  transactions: number,
): Promise<Map<string, ProgramRun>> {
  const document = await sampleExport(transactions, 'json');
  const [ledger, exported, backup] = [scratch('again.lek'), scratch('again.json'), scratch('backup.lek')];
  const on = ['--db', ledger, '--orm', orm];
  const runs = new Map([
    ['lek import', await runLek(['import', document, ...on])],
    ['lek export', await runLek(['export', '--format', 'json', ...on], exported)],
    ['lek check', await runLek(['check', ...on])],
    ['lek backup', await runLek(['backup', backup, ...on])],
  ]);
  if ((await digestOf(exported)) !== (await digestOf(document)))
    throw new Error(`${orm} exported other books than it imported`);
  for (const path of [ledger, exported, backup]) rmSync(path);
  return runs;
}

export const streaming: Benchmark = {
  name: 'streaming',
  about: 'import, export, check and backup with ten times the transactions, which must come back as they went out',
  slow: true,
  async *run(bench) {
    for (const subject of bench.orms) {
      const usual = await roundTrip(bench, subject, bench.transactions);
      for (const [work, large] of await roundTrip(bench, subject, bench.transactions * 10)) {
        const { ms = Number.NaN, peakMb = Number.NaN } = usual.get(work) ?? {};
        yield against('a tenth the size', { ratio: 1.5 }, 'MB')(work, subject, [large.peakMb, peakMb]);
        yield against('a tenth the size')(work, subject, [large.ms, ms]);
      }
    }
  },
};
