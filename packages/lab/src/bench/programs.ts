import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, existsSync, openSync } from 'node:fs';
import { join } from 'node:path';

export const ROOT = join(import.meta.dirname, '../../../..');
/** The built `lek` command, as a user runs it. */
export const LEK = join(ROOT, 'apps/cli/bin/lek.cjs');

const GNU_TIME = process.platform === 'linux' && existsSync('/usr/bin/time') ? '/usr/bin/time' : undefined;

export interface ProgramRun {
  readonly ms: number;
  /** Peak resident memory. NaN without GNU time, and such a figure is left out. */
  readonly peakMb: number;
  readonly stdout: string;
}

/** Runs a whole process and measures it from outside. Its output goes to the file `into`, if one is named. */
export async function runProgram(command: readonly string[], into?: string): Promise<ProgramRun> {
  const [file = '', ...rest] = GNU_TIME ? [GNU_TIME, '-f', 'peak %M', ...command] : command;
  const output = into === undefined ? 'pipe' : openSync(into, 'w');
  const start = performance.now();
  const child = spawn(file, rest, { stdio: ['ignore', output, 'pipe'] });
  let [stdout, stderr] = ['', ''];
  child.stdout?.setEncoding('utf8').on('data', (text: string) => (stdout += text));
  child.stderr?.setEncoding('utf8').on('data', (text: string) => (stderr += text));
  await once(child, 'close');
  const ms = performance.now() - start;
  if (output !== 'pipe') closeSync(output);
  if (child.exitCode !== 0) throw new Error(`${command.join(' ')} failed:\n${stderr.slice(-2000)}`);
  return { ms, peakMb: Number(/peak (\d+)\s*$/.exec(stderr)?.[1]) / 1024, stdout };
}

export function runLek(args: readonly string[], into?: string): Promise<ProgramRun> {
  return runProgram([process.execPath, LEK, ...args], into);
}
