import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { onTestFinished } from 'vitest';
import { runToEnd } from './command.ts';

// Each is a process of its own, because closing a file in the test's would drop the locks that LEK holds on it.

const PRELUDE = `const fs = require('node:fs'), Sqlite = require('better-sqlite3'), [path, other] = process.argv.slice(1);`;

async function elsewhere(script: string, ...args: readonly string[]): Promise<string> {
  const ended = await runToEnd(process.execPath, ['-e', PRELUDE + script, ...args], { cwd: import.meta.dirname });
  if (ended.status !== 0) throw new Error(ended.stderr);
  return ended.stdout;
}

/** What other programs do to a ledger's file. */
export const otherProgram = {
  /** As `cp` does: into the file that is there, if there is one. */
  copies: (from: string, to: string): Promise<string> => elsewhere('fs.copyFileSync(path, other)', from, to),

  /** As a synced folder does: under another name first. */
  replaces: (path: string, by: string): Promise<string> =>
    elsewhere(`fs.copyFileSync(other, path + '.new'); fs.renameSync(path + '.new', path)`, path, by),

  damages: (path: string, position = 0): Promise<string> =>
    elsewhere(`fs.writeSync(fs.openSync(path, 'r+'), Buffer.alloc(40960, 0xab), 0, 40960, ${position})`, path),

  /** Opens it with SQLite, gives the first column of a query, and closes it. */
  async reads(path: string, sql: string): Promise<unknown[]> {
    const script = `const file = new Sqlite(path, { fileMustExist: true });
      console.log(JSON.stringify(file.prepare(other).pluck().all())); file.close()`;
    return JSON.parse(await elsewhere(script, path, sql));
  },

  /** Keeps it open with SQLite until the returned function is called. */
  async holds(path: string): Promise<() => Promise<unknown>> {
    const script = `${PRELUDE} globalThis.file = new Sqlite(path); file.prepare('select * from ledger').get();
      console.log('open'); process.stdin.resume()`;
    const child = spawn(process.execPath, ['-e', script, path], { cwd: import.meta.dirname });
    onTestFinished(() => void child.kill());
    await once(child.stdout, 'data');
    return () => {
      child.kill();
      return once(child, 'close');
    };
  },
};
