import { existsSync, truncateSync } from 'node:fs';
import { ORMS } from '@lek/contract/orms';
import { AppHost, appRouter } from '@lek/host';
import { placesOf } from '@lek/host/settings';
import { APP_EXTRAS } from '@lek/lab/app-extras';
import { scratchFolder, TestLedger } from '@lek/testing';
import { createRouterClient } from '@orpc/server';
import { describe, expect, it, onTestFinished } from 'vitest';
import { PASSWORD, servedFamily } from './family-server.ts';

const TESS = { currency: 'USD', family: { participants: [{ name: 'Tess' }], accounts: [], categories: [] } };

async function onTesting(orm) {
  const places = placesOf(await scratchFolder());
  const app = new AppHost({ ...APP_EXTRAS, places, orm });
  onTestFinished(() => app.close());
  const { host } = createRouterClient(appRouter(app));
  await host.choose({ database: 'testing' });
  await host.create(TESS);
  return { host, file: places.testingLedger };
}

describe.each(ORMS)('resetting the testing database on %s', (orm) => {
  it.each([
    ['a save', (client) => client.family.save({ participants: [{ name: 'Uma' }] })],
    ['a new user', (client) => client.users.add({ name: 'Uma', role: 'admin', password: PASSWORD })],
  ])('deletes what was shown, and nothing after %s from elsewhere', async (_name, change) => {
    const { host, file } = await onTesting(orm);
    const shown = await host.testingContents();
    expect(shown.holds).toMatchObject({
      people: ['Tess'],
      transactions: 0,
      lastChange: { label: 'Set up the family' },
    });
    const other = await TestLedger.at(file, orm);
    await change(other.client);
    await other.open.close();

    const before = await host.status();
    await expect(host.resetTesting({ seen: shown.fingerprint })).rejects.toMatchObject({ code: 'CONFLICT' });
    expect(await host.status()).toEqual(before);
    expect(await host.resetTesting({ seen: (await host.testingContents()).fingerprint })).toMatchObject({
      state: 'none',
    });
    expect(existsSync(file)).toBe(false);
  });

  it('does not turn an old answer on a ledger that was made since', async () => {
    const { host } = await onTesting(orm);
    const { fingerprint } = await host.testingContents();
    await host.resetTesting({ seen: fingerprint });
    await host.create(TESS);
    await expect(host.resetTesting({ seen: fingerprint })).rejects.toMatchObject({ code: 'CONFLICT' });
  });

  it('says so when it cannot tell what the file holds', async () => {
    const { host, file } = await onTesting(orm);
    await host.choose({ database: 'real' });
    truncateSync(file, 10_000);
    expect(await host.testingContents()).toMatchObject({ holds: null, problem: expect.stringContaining('damaged') });
  });
});

it.each([true, false])('the app learns from a server that testing is %s', async (testing) => {
  const { server } = await servedFamily(undefined, { testing: testing ? {} : undefined });
  const { host } = await onTesting(ORMS[0]);
  await host.connect({ url: server.url, name: 'Ana', password: PASSWORD });
  expect(await host.serverUsesTesting()).toBe(testing);
});
