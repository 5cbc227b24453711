import type { Corrections } from '@lek/domain';
import type { Command } from 'commander';
import { addReadingOptions } from '../reading-options.ts';

export function addInspect(program: Command): void {
  addReadingOptions(program.command('inspect'))
    .description("show how a bank's statement is read, without opening a ledger")
    .argument('<file>', 'the file, or - for standard input')
    .option('--json', 'print JSON, with amounts in minor units')
    .action(async (path: string, options: Corrections) => {
      const { inspectFile } = await import('../import/inspect-file.ts');
      await inspectFile(path, options);
    });
}
