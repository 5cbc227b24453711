import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import type { BackupRoots } from '@lek/backend/backups';
import { readSettings, saveSettings, type Places } from './settings.ts';

export function backupRootsOf(places: Places): BackupRoots {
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
