import { existsSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { damaged, outageOf } from '@lek/database';
import * as files from '@lek/database/backups';
import { msg, refusal, Refusal, type Message } from '@lek/domain';
import { openStore, type OpenStoreOptions } from '../open-store.ts';
import { checkWhole } from './whole-check.ts';

export type LedgerAddress = Pick<OpenStoreOptions, 'location' | 'orm' | 'onSql' | 'signal'>;

/** The ledger is only read, so these lie with where the backup is written. */
const FOLDER_FAULTS = ['diskFull', 'diskFailing', 'readOnly', 'noAccess'] as const;

/** Opens a private copy, which brings it up to this LEK's format, and checks it. Returns how many transactions it has. */
export async function checkCopy(
  { orm, onSql, signal }: LedgerAddress,
  copy: string,
  subject: Message,
): Promise<number> {
  const { store } = await openStore({ location: copy, orm, onSql, signal });
  try {
    const { transactions, problems } = await checkWhole(store, copy);
    const [problem, ...others] = problems;
    if (problem !== undefined) throw refusal('failedCheck', { subject, problem, more: others.length });
    return transactions;
  } finally {
    await store.close();
  }
}

function whyNoBackup(error: unknown, location: string, draft: string): unknown {
  const cause = error instanceof Refusal ? error : outageOf(error, location);
  const folder = dirname(draft);
  const fault = existsSync(folder) ? FOLDER_FAULTS.find((reason) => cause?.is(reason)) : 'missing';
  if (fault) return refusal('backupFailed', { why: msg('folderAtFault', { folder, fault }) });
  if (!cause || cause.is('failedCheck', 'cancelled')) return error;
  return cause.replacing(msg('ledgerAt', { location: draft }), msg('theLedger')).within('noBackupMade');
}

/** Copies the ledger to a draft, has `check` pass it, and only then gives it its name. */
export async function copyChecked<Result>(
  { location, signal }: Pick<LedgerAddress, 'location' | 'signal'>,
  file: string,
  check: (draft: string) => Promise<Result>,
): Promise<Result> {
  const path = resolve(file);
  if (!existsSync(dirname(path))) throw refusal('noFolder', { folder: dirname(path) });
  if (!['nothing', 'backup'].includes(await files.kindOfFile(path).catch(() => 'other'))) {
    throw refusal('fileInTheWay', { path });
  }
  return files.withDraftBeside(path, async (draft) => {
    try {
      await files.copyLedger(location, draft, signal);
      const result = await check(draft);
      await files.sealCopy(draft, path);
      files.stopIfCancelled(signal);
      files.publishDraft(draft, path);
      return result;
    } catch (error) {
      throw whyNoBackup(error, location, draft);
    }
  });
}

/** A backup is an SQLite ledger, whichever database it came from. Returns how many transactions it holds. */
export function backUp(address: LedgerAddress, file: string): Promise<number> {
  return copyChecked(address, file, (draft) => checkCopy(address, draft, msg('ledgerToBackUp')));
}

/** For a ledger in an older format. Only its structure is checked, since `lek check --rebuild` mends the rest afterwards. */
export function backUpAsItIs(location: string, file: string): Promise<void> {
  return copyChecked({ location }, file, async (draft) => {
    if (!(await files.isStructureSound(draft))) throw damaged(msg('theLedger'));
  });
}
