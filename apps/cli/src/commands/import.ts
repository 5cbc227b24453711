import type { Command } from 'commander';
import { inputFile } from '../input-file.ts';
import { counted, progressOf } from '../progress.ts';
import { print, printJson } from '../terminal.ts';
import { withLedger } from '../with-ledger.ts';

async function importFile(path: string, { json }: { json?: boolean }, command: Command): Promise<void> {
  const { importDocument, LedgerDocument } = await import('@lek/backend/documents');
  const document = await LedgerDocument.open(await inputFile(path));
  const { added, matched, skipped } = await withLedger(
    command,
    ({ ledger }) => importDocument(ledger, document, { onProgress: progressOf('transactions') }),
    document.head.currency,
  );
  if (json) return printJson({ added, matched, skipped });
  return print(`Added ${counted(added, 'transaction')}${skipped > 0 ? `, and skipped ${skipped} already here` : ''}.`);
}

export function addImport(program: Command): void {
  program
    .command('import')
    .description('take in a ledger document, all or nothing, creating the ledger if there is none')
    .argument('<file>', 'the file, or - for standard input')
    .option('--json', 'print the counts as JSON')
    .action(importFile);
}
