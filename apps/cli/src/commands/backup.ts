import { resolve } from 'node:path';
import type { Command } from 'commander';
import { ledgerOptionsOf } from '../ledger-options.ts';
import { counted } from '../progress.ts';
import { print, say, stopSignal } from '../terminal.ts';
import { withLedger } from '../with-ledger.ts';

async function backUpTo(file: string, _options: object, command: Command): Promise<void> {
  const { backUp } = await import('@lek/backend/backups');
  const signal = stopSignal();
  // Opening it first refuses what is missing, foreign or newer in the usual words.
  const transactions = await withLedger(command, ({ readLocation }) =>
    backUp({ ...ledgerOptionsOf(command), location: readLocation(), signal }, file),
  );
  await print(`Backed up and checked ${counted(transactions, 'transaction')}: ${resolve(file)}`);
}

async function restoreFrom(file: string, _options: object, command: Command): Promise<void> {
  const { folderFor, restore } = await import('@lek/backend/backups');
  const address = ledgerOptionsOf(command);
  const { transactions, replaced, usersBack } = await restore(
    { ...address, folder: folderFor(address), actor: null, atMs: Date.now(), signal: stopSignal() },
    file,
  );
  if (replaced) say(`The ledger as it was is kept at ${replaced}`);
  if (usersBack)
    say(`These users come with the backup, and can sign in with the passwords they had then: ${usersBack.join(', ')}`);
  await print(`Restored ${counted(transactions, 'transaction')}.`);
}

export function addBackup(program: Command): void {
  program
    .command('backup')
    .description('write a checked copy of the ledger, even while it is in use')
    .argument('<file>', 'a new file, or an earlier backup to replace')
    .action(backUpTo);
  program
    .command('restore')
    .description('check a backup, keep what is there now, and replace the ledger with it')
    .argument('<file>', 'a backup, from either kind of database')
    .action(restoreFrom);
}
