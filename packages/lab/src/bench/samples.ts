import { copyFileSync, existsSync, renameSync, rmSync } from 'node:fs';
import { randomUUID } from 'node:crypto';
import { join } from 'node:path';
import type { Bench } from './benchmark.ts';
import { runLek } from './programs.ts';

/** The sample family's files. Each is made once in `folder`, and appears there only when it is whole. */
export function samplesIn(
  folder: string,
  { scratch, note }: Pick<Bench, 'scratch' | 'note'>,
): Pick<Bench, 'sampleLedger' | 'sampleExport'> {
  async function kept(name: string, make: (path: string) => Promise<unknown>): Promise<string> {
    const path = join(folder, name);
    if (existsSync(path)) return path;
    note(`making ${name}`);
    const unfinished = join(folder, `${randomUUID()}-${name}`);
    try {
      await make(unfinished);
      renameSync(unfinished, path);
    } finally {
      rmSync(unfinished, { force: true });
    }
    return path;
  }

  const ledger = (transactions: number): Promise<string> =>
    kept(`sample-${transactions}.lek`, (path) =>
      runLek(['sample', '--orm', 'typeorm', '--db', path, '--transactions', `${transactions}`, '--seed', '1']),
    );

  return {
    async sampleLedger(transactions) {
      const copy = scratch(`${randomUUID()}.lek`);
      copyFileSync(await ledger(transactions), copy);
      return copy;
    },
    async sampleExport(transactions, format) {
      const source = await ledger(transactions);
      return kept(`sample-${transactions}.${format}`, (path) =>
        runLek(['export', '--db', source, '--format', format], path),
      );
    },
  };
}
