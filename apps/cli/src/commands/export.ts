import type { ExportFormat } from '@lek/service/exports';
import { refusal, type LocalDate } from '@lek/domain';
import { Option, type Command } from 'commander';
import { writeAttachments } from '../attachments.ts';
import { dateValue } from '../option-values.ts';
import { write } from '../terminal.ts';
import { readLedger } from '../with-ledger.ts';

const FORMATS: readonly ExportFormat[] = ['json', 'csv', 'journal', 'transactions'];

interface ExportOptions {
  readonly format: ExportFormat;
  readonly from?: LocalDate;
  readonly to?: LocalDate;
  readonly attachments?: string;
}

async function exportLedger({ format, from, to, attachments }: ExportOptions, command: Command): Promise<void> {
  if (format === 'json' && (from ?? to)) throw refusal('documentTakesNoDates');
  if (from && to && from > to) throw refusal('fromAfterTo', { from, to });
  const { exportText } = await import('@lek/service/exports');
  await readLedger(command, async (books) => {
    if (attachments !== undefined) await writeAttachments(books, attachments);
    for await (const text of exportText(books, format, { dates: { from, to } })) await write(text);
  });
}

export function addExport(program: Command): void {
  const formats = 'the ledger document, a CSV of items, an hledger journal, or a CSV of transactions';
  program
    .command('export')
    .description('print the ledger for another program')
    .addOption(new Option('--format <format>', formats).choices(FORMATS).default('json'))
    .option('--from <date>', 'the first day, as YYYY-MM-DD', dateValue)
    .option('--to <date>', 'the last day', dateValue)
    .option('--attachments <dir>', 'also write the receipts there, as ordinary files')
    .action(exportLedger);
}
