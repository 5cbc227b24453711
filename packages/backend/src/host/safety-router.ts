import { accessSync, constants, mkdirSync } from 'node:fs';
import { isAbsolute, join } from 'node:path';
import { hostContract } from '@lek/contract';
import { invalid, Refusal } from '@lek/domain';
import { implement, type Router } from '@orpc/server';
import { folderFor, restore } from '../backups/index.ts';
import type { AppHost } from './app-host.ts';
import { saveSettings } from './settings.ts';

const rpc = implement(hostContract.safety);

function checkWritable(folder: string): void {
  if (!isAbsolute(folder)) throw invalid('give the full path of a folder', ['folder']);
  try {
    mkdirSync(folder, { recursive: true });
    accessSync(folder, constants.W_OK);
  } catch {
    throw invalid(`LEK cannot write to ${folder}: check the path and its permissions`, ['folder']);
  }
}

export function safetyRouter(host: AppHost): Router<typeof hostContract.safety, Record<never, never>> {
  return {
    latestBackup: rpc.latestBackup.handler(async () => {
      const address = await host.localLedger();
      return (address && folderFor(address).list()[0]) ?? null;
    }),

    restore: rpc.restore.handler(({ input }) =>
      host.whileClosed(async (address) => {
        const folder = folderFor(address);
        const [latest] = folder.list();
        const file = input.file ?? (latest && join(folder.path, latest.name));
        if (!file) throw new Refusal('NOT_FOUND', 'this ledger has no backup yet');
        const { transactions } = await restore({ ...address, folder, actor: null, atMs: Date.now() }, file);
        host.log.note('restored a backup');
        return { transactions };
      }),
    ),

    chooseBackupFolder: rpc.chooseBackupFolder.handler(({ input: { folder } }) => {
      if (folder !== null) checkWritable(folder);
      saveSettings(host.places, { backupFolder: folder ?? undefined });
    }),

    log: rpc.log.handler(() => ({ file: host.log.file, lastLines: host.log.lastLines() })),

    report: rpc.report.handler(({ input }) =>
      host.log.failure('unexpected error in the window', Object.assign(new Error(), input)),
    ),
  };
}
