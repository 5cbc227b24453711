import { scratchFolder } from '@lek/testing';
import { createORPCClient } from '@orpc/client';
import { RPCLink } from '@orpc/client/message-port';
import { onTestFinished } from 'vitest';
import { runDesktop } from '../src/main/desktop.ts';
import { fakeElectron } from './fake-electron.ts';

export const family = { participants: [{ name: 'Ana' }], accounts: [], categories: [] };

export async function launch({ home, argv = [], env = {} } = {}, computer = {}) {
  home ??= await scratchFolder();
  const fake = fakeElectron({ argv, computer });
  await runDesktop(fake.electron, { argv, env: { LEK_HOME: home, ...env } });
  const window = await fake.loaded;
  async function quit() {
    for (const each of fake.seen.windows) {
      each.page.hasTyping = false;
      if (!each.isDestroyed()) each.close();
    }
    return fake.exited;
  }
  onTestFinished(quit);
  /** What a newly loaded page can call. */
  const connect = (from = window) => createORPCClient(new RPCLink({ port: fake.connectPage(from) }));
  const { host, ledger } = connect();
  const item = (label) => fake.seen.menu?.flatMap((menu) => menu.submenu ?? []).find((each) => each.label === label);

  /** Starts the app once more, as a double click on a ledger does, and expects it to hand over and exit. */
  async function launchAgain(file) {
    const second = fakeElectron({ computer });
    await runDesktop(second.electron, { argv: ['lek', file], env: { LEK_HOME: home } });
    await second.exited;
    return second;
  }
  return { ...fake, home, computer, window, host, ledger, connect, item, launchAgain, quit };
}
