import { Option, type Command } from 'commander';
import { write } from '../terminal.ts';
import { readLedger } from '../with-ledger.ts';
import { writeAttachments } from '../attachments.ts';

async function exportLedger({ attachments }: { attachments?: string }, command: Command): Promise<void> {
  const { exportDocument } = await import('@lek/backend/documents');
  await readLedger(command, async (books) => {
    if (attachments !== undefined) await writeAttachments(books, attachments);
    for await (const text of exportDocument(books)) await write(text);
  });
}

export function addExport(program: Command): void {
  program
    .command('export')
    .description('print the whole ledger')
    .addOption(new Option('--format <format>', 'json is the ledger document').choices(['json']).default('json'))
    .option('--attachments <dir>', 'also write the receipts there, as ordinary files')
    .action(exportLedger);
}
