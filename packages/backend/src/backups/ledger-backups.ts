import { join } from 'node:path';
import { localDayOf, Refusal } from '@lek/domain';
import type { Backups } from '@lek/service/bare';
import { backUp, backUpAsItIs, type LedgerAddress } from './back-up.ts';
import { BackupFolder, backupRootOf, BACKUPS_KEPT } from './folder.ts';
import { restore } from './restore.ts';

export interface BackupOptions extends LedgerAddress {
  /** The folder for backups, asked each time because the user can choose another. */
  readonly backupRoot?: () => string;
  readonly nowMs?: () => number;
}

export function folderFor({ backupRoot = backupRootOf, location }: BackupOptions): BackupFolder {
  return new BackupFolder(backupRoot(), location);
}

export interface LedgerBackups extends Backups {
  createBeforeUpgrade(): Promise<void>;
}

/** A ledger's own backups, as the service offers them. A caller picks one from the list, and never names a path. */
export function backupsOf(options: BackupOptions): LedgerBackups {
  const { nowMs = Date.now } = options;
  let dailyFailure: string | null = null;
  return {
    list() {
      const folder = folderFor(options);
      return { folder: folder.path, dailyKept: BACKUPS_KEPT.daily, dailyFailure, backups: folder.list() };
    },

    async create() {
      await folderFor(options).add('manual', nowMs(), (file) => backUp(options, file));
    },

    async createDailyIfDue() {
      const folder = folderFor(options);
      const today = localDayOf(nowMs());
      if (folder.list().some(({ reason, atMs }) => reason === 'daily' && localDayOf(atMs) === today)) return;
      try {
        await folder.add('daily', nowMs(), (file) => backUp(options, file));
        dailyFailure = null;
      } catch (error) {
        dailyFailure = error instanceof Error ? error.message : String(error);
        throw error;
      }
    },

    async createBeforeUpgrade() {
      await folderFor(options).add('before-upgrade', nowMs(), (file) => backUpAsItIs(options.location, file));
    },

    async restore(name, actor) {
      const folder = folderFor(options);
      if (!folder.list().some((backup) => backup.name === name))
        throw new Refusal('NOT_FOUND', 'that backup is no longer there');
      await restore({ ...options, folder, actor, atMs: nowMs() }, join(folder.path, name));
    },
  };
}
