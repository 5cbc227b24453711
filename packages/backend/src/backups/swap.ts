import { copyFileSync, existsSync, statSync } from 'node:fs';
import { dirname } from 'node:path';
import { ensureFolder, explainingOutages, isDamage, newUid } from '@lek/database';
import * as files from '@lek/database/backups';
import { refusal } from '@lek/domain';
import type { BackupFolder } from './folder.ts';
import { stampOf } from './names.ts';

/** Left unused when the numbers last given out cannot be read. It is far more than a family gives out between backups. */
export const NUMBERS_SKIPPED: files.Counters = {
  revision: 10_000,
  lastTransactionId: 10_000,
  lastVersion: 10_000,
  lastId: 1_000_000,
};

/** Whether a file is past taking part in a transaction. A file that is plainly something else is not. */
export async function needsSwap(path: string): Promise<boolean> {
  const kind = await files.kindOfFile(path);
  if (kind === 'nothing' || kind === 'damaged' || (kind === 'other' && path.endsWith('.lek'))) return true;
  if (kind !== 'ledger' && kind !== 'backup') return false;
  try {
    return (await explainingOutages(path, () => files.integrityFaults(path))).length > 0;
  } catch (error) {
    if (isDamage(error)) return true;
    throw error;
  }
}

function refuseIfOpenElsewhere(path: string): void {
  if (existsSync(path) && !statSync(path).isFile()) throw refusal('notAFile', { path });
  if (files.isOpenElsewhere(path)) throw refusal('restoreFailed');
}

/** Copies what is there, log and all, to a name that says what it is. No connection may be open. */
function setAside(path: string, atMs: number): string | null {
  const parts = ['', '-wal'].filter((ending) => existsSync(path + ending) && statSync(path + ending).size > 1);
  let aside = `${path}.damaged-${stampOf(atMs)}`;
  for (let count = 2; existsSync(aside); count += 1) aside = `${path}.damaged-${stampOf(atMs)}-${count}`;
  for (const ending of parts) {
    copyFileSync(path + ending, aside + ending);
    files.giveTo(statSync(path + ending), aside + ending);
  }
  return parts.includes('') ? aside : null;
}

function beyond(known: readonly files.Counters[]): files.Counters[] {
  return known.map(({ revision, lastId, lastTransactionId, lastVersion }) => ({
    revision: revision + NUMBERS_SKIPPED.revision,
    lastId: lastId + NUMBERS_SKIPPED.lastId,
    lastTransactionId: lastTransactionId + NUMBERS_SKIPPED.lastTransactionId,
    lastVersion: lastVersion + NUMBERS_SKIPPED.lastVersion,
  }));
}

/** Puts the checked copy in the place of a damaged or missing file, in one step. This process must have it closed. */
export async function swapIn(
  copy: string,
  path: string,
  folder: BackupFolder,
  replacement: files.Replacement,
): Promise<{ replaced: string | null; usersBack: string[] }> {
  refuseIfOpenElsewhere(path);
  const head = await files.headOf(path).catch(() => undefined);
  const before = await files.usersOf(path).catch(() => []);
  const known = [await files.headOf(copy), ...(replacement.counters ?? [])];
  const wasLedger = existsSync(path) ? statSync(path).size > 0 : known.length > 1;
  const counters = head ? [head, ...known] : wasLedger && !replacement.users ? beyond(known) : known;
  const { uid = newUid() } = await folder.identity();

  ensureFolder(dirname(path));
  return files.withDraftBeside(path, async (draft) => {
    await files.copyLedger(copy, draft, replacement.signal);
    const usersBack = await files.succeedLedger(draft, { ...replacement, counters }, { uid, home: path, before });
    files.stopIfCancelled(replacement.signal);
    refuseIfOpenElsewhere(path);
    const replaced = setAside(path, replacement.entry.atMs);
    files.publishDraft(draft, path);
    return { replaced, usersBack };
  });
}
