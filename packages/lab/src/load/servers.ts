import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { createInterface } from 'node:readline';
import type { Orm } from '@lek/contract/orms';
import { LEK } from '../bench/programs.ts';

export interface Server {
  readonly url: string;
  /** Peak resident memory on Linux. Elsewhere it is the present figure. */
  memoryMb(): number;
  stop(signal: NodeJS.Signals): Promise<void>;
}

function memoryKbOf(pid: number | undefined): number {
  const status = `/proc/${pid}/status`;
  if (existsSync(status)) return Number(/VmHWM:\s*(\d+)/.exec(readFileSync(status, 'utf8'))?.[1]);
  return process.platform === 'win32' ? NaN : Number(execFileSync('ps', ['-o', 'rss=', '-p', String(pid)]));
}

/** The built `lek serve`, on loopback. It ends with this process, however that ends. */
export async function startServer(location: string, orm: Orm): Promise<Server> {
  const env = { ...process.env, LEK_DB: location, LEK_ORM: orm, LEK_LAUNCHER_PID: String(process.pid) };
  const child = spawn(process.execPath, [LEK, 'serve', '--port', '0'], { env, stdio: ['ignore', 'pipe', 'ignore'] });
  const closed = once(child, 'close');
  const [url] = await Promise.race([once(createInterface(child.stdout), 'line'), closed]);
  if (typeof url !== 'string') throw new Error('lek serve did not start');
  return {
    url,
    memoryMb: () => memoryKbOf(child.pid) / 1024,
    async stop(signal) {
      child.kill(signal);
      await closed;
    },
  };
}
