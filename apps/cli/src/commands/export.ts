import { Option, type Command } from 'commander';
import { write } from '../terminal.ts';
import { readLedger } from '../with-ledger.ts';

async function exportLedger(_options: { format: 'json' }, command: Command): Promise<void> {
  const { exportDocument } = await import('@lek/backend/documents');
  await readLedger(command, async (books) => {
    for await (const text of exportDocument(books)) await write(text);
  });
}

export function addExport(program: Command): void {
  program
    .command('export')
    .description('print the whole ledger')
    .addOption(new Option('--format <format>', 'json is the ledger document').choices(['json']).default('json'))
    .action(exportLedger);
}
