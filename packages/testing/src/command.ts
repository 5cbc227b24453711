import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { scratchFolder } from './scratch-location.ts';

/** `npm test` runs what was built. Vitest on its own runs the source, which needs no build. */
export const LEK = join(
  import.meta.dirname,
  '../../../apps/cli',
  process.env.LEK_TEST_BUILT ? 'bin/lek.cjs' : 'src/main.ts',
);

export interface Ended {
  readonly status: number | null;
  readonly stdout: string;
  readonly stderr: string;
}

export async function runToEnd(
  program: string,
  args: readonly string[],
  options: { cwd?: string; env?: NodeJS.ProcessEnv; timeout?: number },
): Promise<Ended> {
  const child = spawn(program, args, { ...options, killSignal: 'SIGKILL', stdio: ['ignore', 'pipe', 'pipe'] });
  const [stdout, stderr] = await Promise.all([text(child.stdout), text(child.stderr), once(child, 'close')]);
  return { status: child.exitCode, stdout, stderr };
}

export interface Terminal {
  /** The working folder, which also holds the settings, the default ledger and its backups. */
  readonly home: string;
  readonly env: NodeJS.ProcessEnv;
  lek(...args: string[]): Promise<Ended>;
}

/** A place of the test's own in which to run the `lek` command. */
export async function openTerminal(variables: NodeJS.ProcessEnv = {}): Promise<Terminal> {
  const home = await scratchFolder();
  const env = { ...process.env, LEK_HOME: home, LEK_DB: '', LEK_ORM: '', LEK_BACKUPS: '', ...variables };
  return { home, env, lek: (...args) => runToEnd(process.execPath, [LEK, ...args], { cwd: home, env }) };
}
