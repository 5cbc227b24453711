import { readdirSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import type { BackupReason } from '@lek/contract';
import { contentsOf, isDraft, kindOfFile, landmarksIn, type Landmark } from '@lek/database/backups';
import { backupsIn, latestFirst, type BackupFile } from './layout.ts';
import { BACKUPS_KEPT, type BackupName } from './names.ts';

const DAY_MS = 86_400_000;
/** Each is of a state that the ledger then left. */
const SAFETY_COPIES: readonly BackupReason[] = ['before-restore', 'rescued', 'failed-the-check'];

async function hasLandmark(location: string, landmark: Landmark): Promise<boolean> {
  return (await landmarksIn(location, [landmark]).catch(() => [])).length > 0;
}

/** Whether the ledger, or one of the backups that stay, descends from this one and so has its work. */
async function isNeedless(backup: BackupFile, ledger: string, staying: readonly BackupFile[]): Promise<boolean> {
  const isSafetyCopy = SAFETY_COPIES.includes(backup.reason);
  // Another program has opened it as a ledger.
  if ((await kindOfFile(backup.path).catch(() => 'ledger')) === 'ledger') return false;
  const contents = await contentsOf(backup.path).catch(() => undefined);
  if (!contents) return !isSafetyCopy;
  if (!contents.lastChange) return true;

  // A routine backup that only another routine one descends from was made by a twin of this ledger, elsewhere.
  const heirs = staying.filter(
    ({ reason }) => reason !== 'failed-the-check' && (isSafetyCopy || SAFETY_COPIES.includes(reason)),
  );
  for (const location of [ledger, ...heirs.map(({ path }) => path)]) {
    if (await hasLandmark(location, contents.lastChange)) return true;
  }
  return false;
}

/** Removes the oldest backups of one kind beyond the number kept, but never work that would then be nowhere. */
export async function rotate(folder: string, made: BackupName, ledger: string, spared?: string): Promise<void> {
  const own = backupsIn(folder)
    .filter(({ uid }) => uid === made.uid)
    .toSorted(latestFirst);
  const staying = new Set(own);
  for (const backup of own.filter(({ reason }) => reason === made.reason).slice(BACKUPS_KEPT[made.reason])) {
    if (backup.name === made.name || backup.path === spared) continue;
    staying.delete(backup);
    if (await isNeedless(backup, ledger, [...staying])) rmSync(backup.path, { force: true });
    else staying.add(backup);
  }
  for (const path of readdirSync(folder).flatMap((name) => (isDraft(name) ? join(folder, name) : []))) {
    const isAbandoned = (statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? Infinity) < Date.now() - DAY_MS;
    if (isAbandoned) rmSync(path, { force: true });
  }
}
