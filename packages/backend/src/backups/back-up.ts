import { existsSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { explainingOutages } from '@lek/database';
import {
  copyLedger,
  integrityFaults,
  kindOfFile,
  publishDraft,
  sealCopy,
  withDraftBeside,
} from '@lek/database/backups';
import { invalid, Refusal } from '@lek/domain';
import { openStore, type OpenStoreOptions } from '../open-store.ts';
import { checkWhole } from './whole-check.ts';

export type LedgerAddress = Pick<OpenStoreOptions, 'location' | 'orm' | 'onSql'>;

/** A copy that was made whole, of a ledger that is not sound. */
export class FailedCheck extends Refusal {
  constructor(subject: string, problems: readonly string[]) {
    const more = problems.length > 1 ? ` (and ${problems.length - 1} more)` : '';
    super('INVALID', `${subject} did not pass the check: ${problems[0]}${more}`);
  }
}

/** Opens a private copy, which brings it up to this LEK's format, and checks it. Returns how many transactions it has. */
export async function checkCopy({ orm, onSql }: LedgerAddress, copy: string, subject: string): Promise<number> {
  const { store } = await openStore({ location: copy, orm, onSql });
  try {
    const { transactions, problems } = await checkWhole(store, copy);
    if (problems.length > 0) throw new FailedCheck(subject, problems);
    return transactions;
  } finally {
    await store.close();
  }
}

/** Copies the ledger to a draft, has `check` pass it, and only then gives it its name. */
export async function copyChecked<Result>(
  location: string,
  file: string,
  check: (draft: string) => Promise<Result>,
): Promise<Result> {
  const path = resolve(file);
  if (!existsSync(dirname(path))) throw invalid(`there is no folder at ${dirname(path)}`);
  if (!['nothing', 'backup'].includes(kindOfFile(path))) {
    throw invalid(`${path} is already there and is not a backup, so it has been left as it is`);
  }
  return withDraftBeside(path, async (draft) => {
    try {
      await explainingOutages(location, () => copyLedger(location, draft));
      const result = await check(draft);
      await sealCopy(draft);
      publishDraft(draft, path);
      return result;
    } catch (error) {
      if (!(error instanceof Refusal) || error instanceof FailedCheck) throw error;
      throw new Refusal(error.code, `no backup was made at ${path}: ${error.message.replaceAll(draft, path)}`);
    }
  });
}

/** A backup is an SQLite ledger, whichever database it came from. Returns how many transactions it holds. */
export function backUp(address: LedgerAddress, file: string): Promise<number> {
  return copyChecked(address.location, file, (draft) =>
    checkCopy(address, draft, 'no backup was made, because the ledger'),
  );
}

/** For a ledger in an older format, which the rules cannot read until it has been upgraded. */
export function backUpAsItIs(location: string, file: string): Promise<void> {
  return copyChecked(location, file, async (draft) => {
    const faults = await integrityFaults(draft);
    if (faults.length > 0) throw new FailedCheck('the ledger was not upgraded, because it', faults);
  });
}
