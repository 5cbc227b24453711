import { LedgerDocument, looksLikeDocument } from '@lek/formats/document';
import { importDocument, type ImportCounts } from '@lek/service/document';
import type { Command } from 'commander';
import { attachmentsIn } from '../attachments.ts';
import { inputFile } from '../input-file.ts';
import { counted, progressOf } from '../progress.ts';
import { bytesOf, namingOptions } from '../reading-options.ts';
import { print, printJson, say } from '../terminal.ts';
import { withLedger } from '../with-ledger.ts';
import { refuseStatementOptions, type ImportOptions } from './options.ts';

async function importAny(path: string, options: ImportOptions, command: Command): Promise<ImportCounts> {
  const source = await inputFile(path);
  if (!looksLikeDocument(await bytesOf(source, 4096))) {
    const { importTable } = await import('./import-table.ts');
    return namingOptions(async () => importTable(await bytesOf(source), options, command));
  }
  refuseStatementOptions(options, 'document');
  const document = await LedgerDocument.open(source);
  const attachments = options.attachments === undefined ? undefined : attachmentsIn(options.attachments);
  const counts = await withLedger(
    command,
    ({ ledger }) => importDocument(ledger, document, { onProgress: progressOf('transactions'), attachments }),
    document.head.currency,
  );
  if (!attachments && document.count('receipts') > 0) {
    say('The document names receipts. To take in their files too, import it with --attachments DIR.');
  }
  return counts;
}

export async function importFile(path: string, options: ImportOptions, command: Command): Promise<void> {
  const { added, matched, skipped } = await importAny(path, options, command);
  if (options.json) return printJson({ added, matched, skipped });
  const matches = matched > 0 ? `, matched ${matched}` : '';
  const skips = skipped > 0 ? `, and skipped ${skipped} already here` : '';
  return print(`${options.dryRun ? 'Would have added' : 'Added'} ${counted(added, 'transaction')}${matches}${skips}.`);
}
