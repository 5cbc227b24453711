import type { Command } from 'commander';
import type { ImportOptions } from '../import/options.ts';
import { wholeNumberValue } from '../option-values.ts';
import { addReadingOptions } from '../reading-options.ts';

export function addImport(program: Command): void {
  const command = program
    .command('import')
    .summary("take in a bank's statement, a Splitwise export or a ledger document")
    .description(
      "Take in a bank's statement, a Splitwise export or a ledger document, all or nothing. The last two create the ledger if there is none.",
    )
    .argument('<file>', 'the file, or - for standard input')
    .option(
      '--account <name>',
      "a statement's account; once for each if it has several",
      (name: string, earlier: string[] | undefined) => [...(earlier ?? []), name],
    );
  addReadingOptions(command)
    .option('--afresh', 'set aside the corrections remembered for the account')
    .option('--payments <lines>', 'the lines of a Splitwise export that are payments, as in 4,17', (lines) =>
      lines.split(',').filter(Boolean).map(wholeNumberValue(1)),
    )
    .option('--attachments <dir>', 'where the receipts that a document names are')
    .option('--dry-run', 'count what a statement would add, and change nothing')
    .option('--json', 'print the counts as JSON')
    .action(async (path: string, options: ImportOptions) => {
      const { importFile } = await import('../import/import-file.ts');
      await importFile(path, options, command);
    });
}
