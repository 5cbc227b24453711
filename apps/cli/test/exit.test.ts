import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { openTerminal } from '@lek/testing';
import { expect, it, onTestFinished } from 'vitest';

/** The source and not the build, so that the host can be reached from outside. */
const SOURCE = join(import.meta.dirname, '../src/main.ts');
const NEVER_CLOSING = `data:text/javascript,
  import { AppHost } from '${import.meta.resolve('@lek/host')}';
  AppHost.prototype.close = () => new Promise(() => setInterval(() => {}, 1000));`;

async function stopped(signal, nodeFlags = []) {
  const { env } = await openTerminal();
  const child = spawn(process.execPath, [...nodeFlags, SOURCE, '--browser'], { env });
  onTestFinished(() => void child.kill('SIGKILL'));
  const messages = text(child.stderr);
  await once(child.stdout, 'data');
  child.kill(signal);
  const [status] = await once(child, 'close');
  return { status, gaveUp: (await messages).includes('did not close within 10 s') };
}

it.skipIf(process.platform === 'win32')(
  '`lek --browser` exits when asked, even if its ledger never closes',
  async () => {
    const hanging = ['--import', NEVER_CLOSING];
    expect(await Promise.all([stopped('SIGINT', hanging), stopped('SIGTERM', hanging), stopped('SIGTERM')])).toEqual([
      { status: 1, gaveUp: true },
      { status: 1, gaveUp: true },
      { status: 0, gaveUp: false },
    ]);
  },
);
