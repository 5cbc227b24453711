import { accessSync, constants } from 'node:fs';
import { isAbsolute, resolve } from 'node:path';
import { hostContract } from '@lek/contract';
import { ensureFolder } from '@lek/database';
import { refusal } from '@lek/domain';
import { implement, type Router } from '@orpc/server';
import { folderFor, restore } from '@lek/backend/backups';
import type { AppHost } from './app-host.ts';
import { readSettings, saveSettings } from './settings.ts';

const rpc = implement(hostContract.safety);

function checkWritable(folder: string): void {
  if (!isAbsolute(folder)) throw refusal('folderNotAbsolute').at('folder');
  try {
    ensureFolder(folder);
    accessSync(folder, constants.W_OK);
  } catch {
    throw refusal('folderUnwritable', { folder }).at('folder');
  }
}

export function safetyRouter(host: AppHost): Router<typeof hostContract.safety, Record<never, never>> {
  return {
    latestBackup: rpc.latestBackup.handler(async () => {
      const address = await host.localLedger();
      return (address && (await folderFor(address).latestGood())) ?? null;
    }),

    restore: rpc.restore.handler(({ input }) =>
      host.whileClosed(async (address) => {
        const folder = folderFor(address);
        const file = input.file ?? (await folder.latestGood())?.path;
        if (!file) throw refusal('noBackupYet');
        const restored = await restore({ ...address, folder, actor: null, atMs: Date.now() }, file);
        host.log.note('restored a backup');
        return restored;
      }),
    ),

    copy: rpc.copy.handler(async ({ input }) => {
      await host.copyBackup(input.file);
    }),

    dismiss: rpc.dismiss.handler(async () => {
      await host.dismissBackups();
    }),

    chooseBackupFolder: rpc.chooseBackupFolder.handler(({ input: { folder } }) => {
      if (folder !== null) checkWritable(folder);
      const { backupFolder: earlier, usedBackupFolders: used } = readSettings(host.places);
      saveSettings(host.places, {
        backupFolder: folder === null ? undefined : resolve(folder),
        usedBackupFolders: [...new Set([...used, ...(earlier ? [earlier] : [])])],
      });
    }),

    log: rpc.log.handler(() => ({ file: host.log.file, lastLines: host.log.lastLines() })),

    report: rpc.report.handler(({ input }) =>
      host.log.failure('unexpected error in the window', Object.assign(new Error(), input)),
    ),
  };
}
