import { rmSync } from 'node:fs';
import { dialectOf } from '@lek/database';
import { headOf, kindOfFile } from '@lek/database/backups';
import { english, localDayOf, refusal } from '@lek/domain';
import type { Backups } from '@lek/service/ledger';
import type { OpenStore } from '../open-store.ts';
import { backUp, backUpAsItIs, copyChecked, type LedgerAddress } from './back-up.ts';
import { folderFor, type BackupFolder } from './folder.ts';
import type { BackupFile } from './layout.ts';
import { BACKUPS_KEPT } from './names.ts';
import { restore } from './restore.ts';
import type { BackupPlaces } from './roots.ts';

export interface BackupOptions extends LedgerAddress, BackupPlaces {
  readonly nowMs?: () => number;
}

export interface LedgerBackups extends Backups {
  createBeforeUpgrade(): Promise<void>;
  /** Keeps a copy of a ledger whose file has been taken away, and returns its path. */
  keepRescued(copy: string): Promise<string>;
}

/** A ledger's own backups, as the service offers them. A caller picks one from the list, and never names a path. */
export function backupsOf(options: BackupOptions, opened: () => OpenStore | undefined): LedgerBackups {
  const { nowMs = Date.now } = options;
  let dailyFailure: string | null = null;

  async function ownFolder(): Promise<BackupFolder> {
    // A read has the owner make sure of its file, before anything else goes by the file's path.
    if (dialectOf(options.location) === 'sqlite')
      await opened()
        ?.store.read(async () => {})
        .catch(() => {});
    return folderFor(options, opened()?.standIn());
  }

  async function create(reason: 'daily' | 'manual', signal: AbortSignal | undefined): Promise<void> {
    // This says why, if the ledger cannot be read.
    await opened()?.store.read((reader) => reader.rows('ledger'));
    const folder = await ownFolder();
    await folder.claim();
    const location = opened()?.standIn() ?? options.location;
    await folder.add(reason, nowMs(), (file) => backUp({ ...options, location, signal }, file));
  }

  async function named(folder: BackupFolder, name: string): Promise<BackupFile> {
    const found = (await folder.files()).find((file) => file.name === name);
    if (!found) throw refusal('backupGone');
    return found;
  }

  return {
    async list() {
      const folder = await ownFolder();
      const [path, backups] = [await folder.path(), await folder.list()];
      const problem = folder.problem();
      const folderProblem = problem && english(problem);
      return { folder: path, folderProblem, dailyKept: BACKUPS_KEPT.daily, dailyFailure, backups };
    },

    create: (signal) => create('manual', signal),

    async createDailyIfDue(signal) {
      const today = localDayOf(nowMs());
      const files = await (await ownFolder()).files();
      if (opened()?.halt() || files.some(({ reason, atMs }) => reason === 'daily' && localDayOf(atMs) === today))
        return;
      try {
        await create('daily', signal);
        dailyFailure = null;
      } catch (error) {
        dailyFailure = error instanceof Error ? error.message : String(error);
        throw error;
      }
    },

    async createBeforeUpgrade() {
      await folderFor(options).add('before-upgrade', nowMs(), (file) => backUpAsItIs(options.location, file));
    },

    keepRescued: (copy) =>
      folderFor(options, copy).add('rescued', nowMs(), (file) => copyChecked({ location: copy }, file, async () => {})),

    async restore({ name, actor }) {
      const folder = await ownFolder();
      return restore({ ...options, folder, actor, atMs: nowMs(), owner: opened() }, (await named(folder, name)).path);
    },

    async remove(name) {
      const { path } = await named(await ownFolder(), name);
      if ((await kindOfFile(path)) === 'ledger') throw refusal('backupWorkedIn', { path });
      rmSync(path, { force: true });
    },

    async newerThanLedger() {
      const folder = await ownFolder();
      const [latest] = await folder.files();
      if (!latest?.number || latest.reason === 'before-restore' || latest.reason === 'failed-the-check')
        return undefined;
      const [backup] = await folder.describe([latest]);
      if (!backup?.hasOtherWork) return undefined;
      // A restore numbers its entry past every backup's.
      const where = { changeCount: 0, complete: false, revision: { gte: (await headOf(latest.path)).revision + 1 } };
      const restores = await opened()?.store.read((reader) => reader.rows('historyEntries', { where, limit: 1 }));
      return restores?.length === 0 ? backup : undefined;
    },
  };
}
