import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { expect, it } from 'vitest';
import { PASSWORD, servedFamily } from '../../server/test/family-server.ts';
import { launch } from './launch.ts';

setFlagsFromString('--expose-gc');
const collectGarbage = runInNewContext('gc');

it('ends the event stream from a family server at each reload, even after garbage is collected', async () => {
  const { server } = await servedFamily();
  const { host, window, connect, electron } = await launch();
  await host.connect({ url: server.url, name: 'Ana', password: PASSWORD });

  for (let reloads = 0; reloads < 7; reloads++) {
    await (await connect().ledger.history.watch({})).next();
    expect(electron.net.connections()).toBe(1);
    collectGarbage();
    await window.loadURL('lek://app/');
    await expect.poll(electron.net.connections, { timeout: 10_000 }).toBe(0);
  }
  expect((await connect().ledger.users.me()).name).toBe('Ana');
});
