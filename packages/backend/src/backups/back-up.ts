import { existsSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { outageOf } from '@lek/database';
import * as files from '@lek/database/backups';
import { invalid, Refusal, type RefusalReason } from '@lek/domain';
import { openStore, type OpenStoreOptions } from '../open-store.ts';
import { checkWhole } from './whole-check.ts';

export type LedgerAddress = Pick<OpenStoreOptions, 'location' | 'orm' | 'onSql' | 'signal'>;

/** The ledger is only read, so these lie with where the backup is written. */
const FOLDER_FAULTS: Partial<Record<RefusalReason, string>> = {
  diskFull: 'is on a disk that is full',
  diskFailing: 'could not be written to: its disk may be full or failing',
  readOnly: 'is read-only',
  noAccess: 'cannot be written to: check its permissions',
};

/** A copy that was made whole, of a ledger that is not sound. */
export class FailedCheck extends Refusal {
  constructor(subject: string, problems: readonly string[]) {
    const more = problems.length > 1 ? ` (and ${problems.length - 1} more)` : '';
    super('INVALID', `${subject} did not pass the check: ${problems[0]}${more}`, { reason: 'failedCheck' });
  }
}

/** Opens a private copy, which brings it up to this LEK's format, and checks it. Returns how many transactions it has. */
export async function checkCopy({ orm, onSql, signal }: LedgerAddress, copy: string, subject: string): Promise<number> {
  const { store } = await openStore({ location: copy, orm, onSql, signal });
  try {
    const { transactions, problems } = await checkWhole(store, copy);
    if (problems.length > 0) throw new FailedCheck(subject, problems);
    return transactions;
  } finally {
    await store.close();
  }
}

function whyNoBackup(error: unknown, location: string, draft: string): unknown {
  const refusal = error instanceof Refusal ? error : outageOf(error, location);
  const { reason } = refusal?.details ?? {};
  const folder = dirname(draft);
  const fault = existsSync(folder) ? reason && FOLDER_FAULTS[reason] : 'is missing';
  if (fault) {
    return new Refusal('UNAVAILABLE', `no backup was made: the folder ${folder} ${fault}`, { reason: 'backupFailed' });
  }
  if (!refusal || reason === 'failedCheck' || reason === 'cancelled') return error;
  return refusal.reworded(`no backup was made: ${refusal.message.replaceAll(`the ledger at ${draft}`, 'the ledger')}`);
}

/** Copies the ledger to a draft, has `check` pass it, and only then gives it its name. */
export async function copyChecked<Result>(
  { location, signal }: Pick<LedgerAddress, 'location' | 'signal'>,
  file: string,
  check: (draft: string) => Promise<Result>,
): Promise<Result> {
  const path = resolve(file);
  if (!existsSync(dirname(path))) throw invalid(`there is no folder at ${dirname(path)}`);
  if (!['nothing', 'backup'].includes(await files.kindOfFile(path).catch(() => 'other'))) {
    throw invalid(`${path} is already there and is not a backup, so it has been left as it is`);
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
  return copyChecked(address, file, (draft) => checkCopy(address, draft, 'no backup was made, because the ledger'));
}

/** For a ledger in an older format. Only its structure is checked, since `lek check --rebuild` mends the rest afterwards. */
export function backUpAsItIs(location: string, file: string): Promise<void> {
  return copyChecked({ location }, file, async (draft) => {
    if (await files.isStructureSound(draft)) return;
    throw new Refusal('UNAVAILABLE', 'the ledger is damaged: restore it from a backup', { reason: 'damaged' });
  });
}
