import { setFlagsFromString } from 'node:v8';
import { findNamed, msg, refusal, type AccountId, type Family } from '@lek/domain';
import { openFile, readStatement } from '@lek/formats/statements';
import type { ImportCounts } from '@lek/service/document';
import { importSplitwise, importStatement, prepareFile, readPrepared, splitwiseIn } from '@lek/service/imports';
import type { Command } from 'commander';
import { correctionsIn } from '../reading-options.ts';
import { say } from '../terminal.ts';
import { withLedger } from '../with-ledger.ts';
import { refuseStatementOptions, type ImportOptions } from './options.ts';

function accountNamed(name: string, { accounts }: Family): AccountId | null {
  const account = findNamed(accounts, name);
  if (account || name === '-') return account?.id ?? null;
  const names = accounts.map((other) => msg('quoted', { text: other.name }));
  throw refusal('unknownAccount', { name, accounts: names, count: names.length });
}

export async function importTable(bytes: Uint8Array, options: ImportOptions, command: Command): Promise<ImportCounts> {
  // A statement's rows stay in memory throughout, and V8 would let garbage grow to several times their size.
  setFlagsFromString('--heap-growing-percent=12');
  const corrections = correctionsIn(options);
  const file = await openFile(bytes, corrections.encoding);
  const group = splitwiseIn(file, corrections);
  if (group) {
    refuseStatementOptions(options, 'splitwise');
    const payments = options.payments ?? group.rows.filter(({ isPayment }) => isPayment).map(({ line }) => line);
    const counts = await withLedger(command, ({ ledger }) => importSplitwise(ledger, group, payments), group.currency);
    group.notes.forEach(say);
    say(`Lines taken as payments, not spending: ${payments.join(', ') || 'none'}. --payments names others.`);
    return counts;
  }
  // A file that is no statement at all should be told so, not asked for an account or a ledger.
  if (!options.account) await readStatement(bytes, corrections);
  if (!options.account) throw refusal('accountOptionNeeded');
  const names = options.account;
  return withLedger(command, async ({ ledger }) => {
    const family = await ledger.read((books) => books.family());
    const accounts = names.map((name) => accountNamed(name, family));
    const prepared = await prepareFile(ledger, bytes, file, { accounts, corrections, afresh: options.afresh });
    const statement = readPrepared(prepared);
    statement.notes.forEach(say);
    for (const [reason, lines] of Map.groupBy(statement.skipped, (skipped) => skipped.reason)) {
      say(
        `Left out as ${reason}: line ${lines
          .slice(0, 20)
          .map(({ line }) => line)
          .join(', ')}${lines.length > 20 ? ' and more' : ''}.`,
      );
    }
    return importStatement(ledger, prepared, statement, { dryRun: options.dryRun });
  });
}
