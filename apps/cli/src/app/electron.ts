import { spawn } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { builtFile } from '@lek/host/built-files';
import type { GlobalOptions } from '../ledger-options.ts';
import { askedToStop, say } from '../terminal.ts';

export const MAX_DOWNLOAD_MS = 300_000;
/** A failure this soon is the runtime's, such as a missing library, and not the end of a session. */
const FAILED_START_MS = 10_000;

function electronPackage(): string | undefined {
  try {
    return dirname(createRequire(import.meta.url).resolve('electron/package.json'));
  } catch {
    return undefined;
  }
}

/** The runtime, if it has been downloaded. Importing `electron` to ask would start a download. */
export function installedElectron(folder = electronPackage()): string | undefined {
  if (!folder || !existsSync(join(folder, 'path.txt'))) return undefined;
  const path = join(folder, 'dist', readFileSync(join(folder, 'path.txt'), 'utf8'));
  return existsSync(path) ? path : undefined;
}

export async function electronRuntime(): Promise<{ path: string } | { obstacle: string }> {
  if (process.platform === 'linux' && !process.env.DISPLAY && !process.env.WAYLAND_DISPLAY) {
    return { obstacle: 'there is no display' };
  }
  const folder = electronPackage();
  if (!folder) return { obstacle: 'Electron is not installed' };
  if (!installedElectron(folder)) {
    say('Downloading Electron, which is needed once. To do without it, use --browser.');
    const download = spawn(process.execPath, [join(folder, 'install.js')], {
      stdio: 'ignore',
      timeout: MAX_DOWNLOAD_MS,
    });
    await new Promise((resolve) => download.on('exit', resolve).on('error', resolve));
  }
  const path = installedElectron(folder);
  return path ? { path } : { obstacle: 'Electron could not be downloaded' };
}

/** Runs the window until it is closed. Resolves to the obstacle if it did not start. */
export function runElectron(runtime: string, { db, orm, logSql }: GlobalOptions): Promise<string | undefined> {
  // Variables and not arguments, as other users can read a process's arguments, and an address may hold a password.
  const env = {
    ...process.env,
    ELECTRON_RUN_AS_NODE: undefined,
    LEK_DB: db,
    LEK_ORM: orm,
    LEK_LOG_SQL: logSql ? '1' : undefined,
  };
  const startedMs = Date.now();
  const child = spawn(runtime, [builtFile('backend/desktop.js')], { env, stdio: ['ignore', 2, 2] });
  let stopping = false;
  void askedToStop().then(() => {
    stopping = true;
    child.kill();
  });
  return new Promise((resolve) => {
    child.on('error', (error) => resolve(error.message));
    child.on('exit', (code, signal) => {
      if (code === 0 || stopping) return resolve(undefined);
      if (Date.now() - startedMs < FAILED_START_MS) return resolve(`Electron stopped with ${code ?? signal}`);
      process.exitCode = 1;
      resolve(undefined);
    });
  });
}
