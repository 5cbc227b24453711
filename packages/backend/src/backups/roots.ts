import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { placesOf, readSettings, saveSettings, type Places } from '../host/settings.ts';

/** A root holds a folder of backups for each ledger. */
export interface BackupRoots {
  readonly current: string;
  /** Takes the copies that cannot wait, when the current one is out of reach. */
  readonly usual: string;
  /** Every root that backups may be in, the current one first. */
  readonly all: readonly string[];
  /** It was there once, so it may be on a disk that is unplugged, and making it again would put it on this one. */
  isMissing(): boolean;
  remember(): void;
}

export interface BackupPlaces {
  /** The only root, in place of those in the settings. */
  readonly backupRoot?: () => string;
  readonly places?: Places;
}

export function onlyRoot(root: string): BackupRoots {
  return { current: root, usual: root, all: [root], isMissing: () => false, remember() {} };
}

/** Asked each time, because the user can choose another. */
export function rootsOf({ backupRoot, places = placesOf() }: BackupPlaces): BackupRoots {
  if (backupRoot) return onlyRoot(backupRoot());
  const { backupFolder, usedBackupFolders: used } = readSettings(places);
  const usual = join(places.data, 'backups');
  const current = resolve(process.env.LEK_BACKUPS || (backupFolder ?? usual));
  const known = [...used, ...(backupFolder ? [backupFolder] : [])];
  return {
    current,
    usual,
    all: [...new Set([current, usual, ...known])],
    isMissing: () => current !== usual && known.includes(current) && !existsSync(current),
    remember() {
      if (current !== usual && !used.includes(current)) saveSettings(places, { usedBackupFolders: [...used, current] });
    },
  };
}
