import { localDayOf } from '@lek/domain';
import type { Command } from 'commander';
import { wholeNumberValue } from '../option-values.ts';
import { counted, progressOf } from '../progress.ts';
import { say } from '../terminal.ts';
import { withLedger } from '../with-ledger.ts';

async function sample({ transactions, seed }: { transactions: number; seed: number }, command: Command): Promise<void> {
  const { fillWithSample, SAMPLE_CURRENCY } = await import('@lek/sample');
  const options = { transactions, seed, today: localDayOf(Date.now()), onProgress: progressOf('transactions') };
  await withLedger(command, (open) => fillWithSample(open, options), SAMPLE_CURRENCY);
  say(`Added the sample family, with ${counted(transactions, 'transaction')}.`);
}

export function addSample(program: Command): void {
  program
    .command('sample')
    .description('fill a new ledger with a believable family, ending today')
    .option('--transactions <count>', 'how many', wholeNumberValue(1), 1000)
    .option('--seed <number>', 'the same seed gives the same family', wholeNumberValue(0), 1)
    .action(sample);
}
