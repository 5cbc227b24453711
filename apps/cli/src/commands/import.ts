import type { Command } from 'commander';
import { inputFile } from '../input-file.ts';
import { counted, progressOf } from '../progress.ts';
import { print, printJson, say } from '../terminal.ts';
import { withLedger } from '../with-ledger.ts';
import { attachmentsIn } from '../attachments.ts';

async function importFile(
  path: string,
  { json, attachments }: { json?: boolean; attachments?: string },
  command: Command,
): Promise<void> {
  const { importDocument, LedgerDocument } = await import('@lek/backend/documents');
  const document = await LedgerDocument.open(await inputFile(path));
  const { added, matched, skipped } = await withLedger(
    command,
    ({ ledger }) =>
      importDocument(ledger, document, {
        onProgress: progressOf('transactions'),
        attachments: attachments === undefined ? undefined : attachmentsIn(attachments),
      }),
    document.head.currency,
  );
  if (attachments === undefined && document.count('receipts') > 0) {
    say('The document names receipts. To take in their files too, import it with --attachments DIR.');
  }
  if (json) return printJson({ added, matched, skipped });
  return print(`Added ${counted(added, 'transaction')}${skipped > 0 ? `, and skipped ${skipped} already here` : ''}.`);
}

export function addImport(program: Command): void {
  program
    .command('import')
    .description('take in a ledger document, all or nothing, creating the ledger if there is none')
    .argument('<file>', 'the file, or - for standard input')
    .option('--json', 'print the counts as JSON')
    .option('--attachments <dir>', 'where the receipts that the document names are')
    .action(importFile);
}
