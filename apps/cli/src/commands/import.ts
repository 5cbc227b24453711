import type { ImportCounts } from '@lek/service/document';
import { findNamed, invalid, type AccountId, type Corrections, type Family } from '@lek/domain';
import type { Command } from 'commander';
import { attachmentsIn } from '../attachments.ts';
import { inputFile } from '../input-file.ts';
import { wholeNumberValue } from '../option-values.ts';
import { counted, progressOf } from '../progress.ts';
import { addReadingOptions, bytesOf, correctionsIn, namingOptions } from '../reading-options.ts';
import { print, printJson, say } from '../terminal.ts';
import { withLedger } from '../with-ledger.ts';

interface ImportOptions extends Corrections {
  readonly account?: readonly string[];
  readonly payments?: readonly number[];
  readonly attachments?: string;
  readonly afresh?: boolean;
  readonly dryRun?: boolean;
  readonly json?: boolean;
}

function accountNamed(name: string, { accounts }: Family): AccountId | null {
  const account = findNamed(accounts, name);
  if (account || name === '-') return account?.id ?? null;
  const known =
    accounts.length > 0
      ? `Its accounts are ${accounts.map((other) => `"${other.name}"`).join(', ')}`
      : 'Add one in the app first';
  throw invalid(`the ledger has no account called "${name}". ${known}`);
}

function refuseStatementOptions({ account, dryRun, invert }: ImportOptions, what: string): void {
  const given = [account && '--account', dryRun && '--dry-run', invert && '--invert'].find(Boolean);
  if (given) throw invalid(`this is ${what}, and ${given} is only for a bank's statement`);
}

async function importTable(bytes: Uint8Array, options: ImportOptions, command: Command): Promise<ImportCounts> {
  // A statement's rows stay in memory throughout, and V8 would let garbage grow to several times their size.
  (await import('node:v8')).setFlagsFromString('--heap-growing-percent=12');
  const imports = await import('@lek/service/imports');
  const corrections = correctionsIn(options);
  const file = await imports.openFile(bytes, corrections.encoding);
  const group = imports.splitwiseIn(file, corrections);
  if (group) {
    refuseStatementOptions(options, 'a Splitwise export');
    const payments = options.payments ?? group.rows.filter(({ isPayment }) => isPayment).map(({ line }) => line);
    const counts = await withLedger(
      command,
      ({ ledger }) => imports.importSplitwise(ledger, group, payments),
      group.currency,
    );
    group.notes.forEach(say);
    say(`Lines taken as payments, not spending: ${payments.join(', ') || 'none'}. --payments names others.`);
    return counts;
  }
  // A file that is no statement at all should be told so, not asked for an account or a ledger.
  if (!options.account) await imports.readStatement(bytes, corrections);
  if (!options.account)
    throw invalid("this is a bank's statement. Say which account it belongs to with --account NAME");
  const names = options.account;
  return withLedger(command, async ({ ledger }) => {
    const family = await ledger.read((books) => books.family());
    const accounts = names.map((name) => accountNamed(name, family));
    const prepared = await imports.prepareFile(ledger, bytes, file, { accounts, corrections, afresh: options.afresh });
    const statement = imports.readPrepared(prepared);
    statement.notes.forEach(say);
    for (const [reason, lines] of Map.groupBy(statement.skipped, (skipped) => skipped.reason)) {
      say(
        `Left out as ${reason}: line ${lines
          .slice(0, 20)
          .map(({ line }) => line)
          .join(', ')}${lines.length > 20 ? ' and more' : ''}.`,
      );
    }
    return imports.importStatement(ledger, prepared, statement, { dryRun: options.dryRun });
  });
}

async function importAny(path: string, options: ImportOptions, command: Command): Promise<ImportCounts> {
  const { importDocument, LedgerDocument, looksLikeDocument } = await import('@lek/service/document');
  const source = await inputFile(path);
  if (!looksLikeDocument(await bytesOf(source, 4096)))
    return namingOptions(async () => importTable(await bytesOf(source), options, command));
  refuseStatementOptions(options, 'a ledger document');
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

async function importFile(path: string, options: ImportOptions, command: Command): Promise<void> {
  const { added, matched, skipped } = await importAny(path, options, command);
  if (options.json) return printJson({ added, matched, skipped });
  const matches = matched > 0 ? `, matched ${matched}` : '';
  const skips = skipped > 0 ? `, and skipped ${skipped} already here` : '';
  return print(`${options.dryRun ? 'Would have added' : 'Added'} ${counted(added, 'transaction')}${matches}${skips}.`);
}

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
    .action(importFile);
}
