import { hash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, rmSync, statSync } from 'node:fs';
import { join, parse, resolve } from 'node:path';
import type { Backup, BackupReason } from '@lek/contract';
import { describeLocation, dialectOf } from '@lek/database';
import { isDraft } from '@lek/database/backups';
import { placesOf, readSettings, type Places } from '../host/settings.ts';

/** How many of each kind are kept. The oldest goes when a newer one has been made and checked. */
export const BACKUPS_KEPT: Readonly<Record<BackupReason, number>> = {
  daily: 14,
  manual: 10,
  'before-upgrade': 5,
  'before-restore': 5,
};
const REASONS: readonly BackupReason[] = ['daily', 'manual', 'before-upgrade', 'before-restore'];
const DAY_MS = 86_400_000;

/** The folder that holds a folder of backups for each ledger. */
export function backupRootOf(places: Places = placesOf()): string {
  return resolve(process.env.LEK_BACKUPS || (readSettings(places).backupFolder ?? join(places.data, 'backups')));
}

function backupNamed(folder: string, name: string): Backup[] {
  const [, day, hours, minutes, seconds, ending] =
    /^(\d{4}-\d\d-\d\d)T(\d\d)(\d\d)(\d\d\.\d{3})Z-([a-z-]+)\.lek$/.exec(name) ?? [];
  const reason = REASONS.find((known) => known === ending);
  const bytes = statSync(join(folder, name), { throwIfNoEntry: false })?.size;
  return reason && bytes ? [{ name, reason, bytes, atMs: Date.parse(`${day}T${hours}:${minutes}:${seconds}Z`) }] : [];
}

/** One ledger's own backups. Files that LEK did not name are never listed or removed. */
export class BackupFolder {
  readonly path: string;

  constructor(root: string, location: string) {
    const isFile = dialectOf(location) === 'sqlite';
    // Without the user, the password and the options, which may change while the ledger stays the same.
    const place = isFile
      ? resolve(location)
      : describeLocation(location)
          .replace(/^.*@|^.*?\/\//, '')
          .replace(/\?.*/, '');
    this.path = join(
      root,
      `${parse(place)
        .name.replaceAll(/[^\p{L}\p{N}]+/gu, '-')
        .slice(0, 40)}-${hash('sha256', place).slice(0, 8)}`,
    );
  }

  /** Latest first. */
  list(): Backup[] {
    const names = existsSync(this.path) ? readdirSync(this.path) : [];
    return names.flatMap((name) => backupNamed(this.path, name)).toSorted((left, right) => right.atMs - left.atMs);
  }

  /** Has `write` make a backup under a new name, and then removes those that are no longer kept. */
  async add(reason: BackupReason, atMs: number, write: (file: string) => Promise<unknown>): Promise<string> {
    mkdirSync(this.path, { recursive: true, mode: 0o700 });
    const name = `${new Date(atMs).toISOString().replaceAll(':', '')}-${reason}.lek`;
    await write(join(this.path, name));

    // The new one stays even if the clock has been set back.
    const others = this.list().filter((backup) => backup.reason === reason && backup.name !== name);
    const isAbandoned = (file: string): boolean =>
      isDraft(file) &&
      (statSync(join(this.path, file), { throwIfNoEntry: false })?.mtimeMs ?? Infinity) < Date.now() - DAY_MS;
    const unwanted = [
      ...others.slice(BACKUPS_KEPT[reason] - 1).map((backup) => backup.name),
      ...readdirSync(this.path).filter(isAbandoned),
    ];
    for (const file of unwanted) rmSync(join(this.path, file), { force: true });
    return join(this.path, name);
  }
}
