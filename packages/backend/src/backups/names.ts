import { basename } from 'node:path';
import type { BackupReason } from '@lek/contract';
import { dialectOf } from '@lek/database';
import { backupHome, headOf, kindOfFile, realPathOf } from '@lek/database/backups';
import { refusal } from '@lek/domain';

/** How many of each kind are kept, unless an older one has work that is nowhere else. */
export const BACKUPS_KEPT: Readonly<Record<BackupReason, number>> = {
  daily: 14,
  manual: 10,
  'before-upgrade': 5,
  'before-restore': 5,
  rescued: 5,
  'failed-the-check': 5,
};

export interface BackupName {
  readonly name: string;
  /** The first release's names have neither the ledger's id nor a number. */
  readonly uid: string | null;
  readonly number: number | null;
  readonly atMs: number;
  readonly reason: BackupReason;
}

const NAME = /^(?:([0-9a-f]{16})-(\d{6,9})-)?(\d{4}-\d\d-\d\d)T(\d\d)(\d\d)(\d\d\.\d{3})Z-([a-z-]+)\.lek$/;

function isReason(word: string): word is BackupReason {
  return Object.hasOwn(BACKUPS_KEPT, word);
}

export function stampOf(atMs: number): string {
  return new Date(atMs).toISOString().replaceAll(':', '');
}

export function nameFor(uid: string, number: number, atMs: number, reason: BackupReason): string {
  return `${uid}-${String(number).padStart(6, '0')}-${stampOf(atMs)}-${reason}.lek`;
}

export function readName(name: string): BackupName | undefined {
  const [, uid = null, number, day, hours, minutes, seconds, reason = ''] = NAME.exec(name) ?? [];
  const atMs = Date.parse(`${day}T${hours}:${minutes}:${seconds}Z`);
  return isReason(reason) && atMs >= 0
    ? { name, uid, number: number ? Number(number) : null, atMs, reason }
    : undefined;
}

/** A backup under the name that it was made with is never worked in. Under another name it is someone's copy. */
export async function isKeptAsBackup(location: string): Promise<boolean> {
  if (dialectOf(location) !== 'sqlite') return false;
  const path = realPathOf(location);
  if ((await kindOfFile(path).catch(() => undefined)) !== 'backup') return false;
  const head = await headOf(path).catch(() => undefined);
  return readName(basename(path)) !== undefined || head?.recordedHome === backupHome(path);
}

export async function refuseIfKeptAsBackup(location: string): Promise<void> {
  if (await isKeptAsBackup(location)) throw refusal('isBackup', { path: realPathOf(location) });
}
