import { linkSync, mkdirSync, renameSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { openLedger } from '@lek/backend';
import { RESET_EPOCH } from '@lek/contract';
import { ORMS } from '@lek/contract/orms';
import { AppHost, appRouter } from '@lek/host';
import { servedTesting } from '@lek/host/served-testing';
import { isTestingLedger, placesOf } from '@lek/host/settings';
import { APP_EXTRAS } from '@lek/lab/app-extras';
import { admit } from '@lek/service/sign-ins';
import { backends, scratchFolder } from '@lek/testing';
import { createRouterClient } from '@orpc/server';
import { describe, expect, it, onTestFinished } from 'vitest';
import { PASSWORD, serve, servedFamily } from './family-server.ts';

const TESS = {
  participants: [{ name: 'Tess' }],
  accounts: [{ name: 'Purse', kind: 'asset', owners: [1], openingBalance: { date: '2026-01-01', amount: 100 } }],
  categories: [],
};
const peopleIn = async (client) => (await client.family.get()).participants.map(({ name }) => name);

async function ledgerAt(location, orm = 'typeorm') {
  const open = await openLedger({ location, orm, create: 'EUR', backupRoot: () => join(location, '../backups') });
  onTestFinished(() => open.close());
  if (open.created) await open.client().family.setUp(TESS);
  return open;
}

async function testingServer(orm) {
  const places = placesOf(await scratchFolder());
  const open = await ledgerAt(places.testingLedger, orm);
  await open.client().users.add({ name: 'Root', role: 'admin', password: PASSWORD });
  const server = await serve(open, { testing: servedTesting(open, orm, places) });
  const [{ id: participantId }] = (await open.client().family.get()).participants;
  async function as(name, role) {
    const user = await open.client().users.add({ name, role, participantId, password: PASSWORD });
    return server.clientWith((await admit(open.ledger, user)).token);
  }
  const admin = await as('Ana', 'admin');
  return { places, open, server, as, admin };
}

describe.each(ORMS)('a server for testing, on %s', (orm) => {
  it('is emptied by an admin alone, keeps its users, and tells open windows', async () => {
    const { server, admin, as } = await testingServer(orm);
    const editor = await as('Ben', 'editor');
    const [before] = (await editor.family.get()).participants;
    const events = await editor.history.watch({});
    await events.next();
    await expect(editor.testing.reset({})).rejects.toMatchObject({ code: 'FORBIDDEN' });

    const shown = await admin.testing.contents();
    expect(shown.holds).toMatchObject({ people: ['Tess'], transactions: 1, users: 3 });
    const { holds } = await admin.testing.reset({ seen: shown.fingerprint });
    expect(holds).toMatchObject({ currency: 'EUR', people: [], accounts: 0, transactions: 0, users: 3 });
    expect((await events.next()).value.epoch.startsWith(RESET_EPOCH)).toBe(true);
    expect((await editor.history.list({})).entries).toMatchObject([
      { label: 'Reset the testing database', actor: 'Ana' },
    ]);
    expect((await server.signIn('Ben')).body.user).toMatchObject({ role: 'editor', participantId: null });

    // What a window read before the reset cannot land on what is made after it.
    await editor.family.setUp(TESS);
    await expect(editor.family.save({ participants: [{ ...before, name: 'Stale' }] })).rejects.toMatchObject({
      code: expect.stringMatching(/^(CONFLICT|NOT_FOUND)$/),
    });
    await expect(admin.testing.reset({ seen: shown.fingerprint })).rejects.toMatchObject({ code: 'CONFLICT' });
    expect(await peopleIn(editor)).toEqual(['Tess']);
  });

  it.each([
    ['a link to it', symlinkSync],
    ['a second name for it', linkSync],
    ['the ledger itself', renameSync],
  ])('leaves a real ledger alone when %s is put in the testing database’s place', async (_name, put) => {
    const { places, open } = await testingServer(orm);
    const testing = servedTesting(open, orm, places);
    await (await ledgerAt(places.firstLedger)).close();
    rmSync(places.testingLedger);
    put(places.firstLedger, places.testingLedger);
    await expect(testing.reset({ actor: 'Ana' })).rejects.toThrow(
      put === renameSync ? 'another file was put in place' : 'linked to another file',
    );
    await open.close();
    const real = await ledgerAt(put === renameSync ? places.testingLedger : places.firstLedger);
    expect(await peopleIn(real.client())).toEqual(['Tess']);
  });
});

it.each(backends)('a real ledger is never reset, with $orm on $database', async (backend) => {
  const { server, token, client, books } = await servedFamily(backend);
  expect(servedTesting(books.open, backend.orm, placesOf(await scratchFolder()))).toBeUndefined();
  const { status, body } = await server.post('testing/reset', {}, token);
  expect([status, body.message]).toEqual([404, expect.stringContaining('a real ledger can never be reset')]);
  expect(await peopleIn(client)).toContain('Father');
});

describe('what counts as the testing database', () => {
  it('is the file that would be opened, however the path is spelt', async () => {
    const [places, elsewhere] = [placesOf(await scratchFolder()), await scratchFolder()];
    await ledgerAt(places.testingLedger);
    mkdirSync(join(places.data, 'inner'));
    symlinkSync(join(places.data, 'inner'), join(elsewhere, 'inner'));
    symlinkSync(places.data, join(elsewhere, 'data'));
    const counts = (location) => isTestingLedger(location, places);
    expect(counts(`${elsewhere}/data/testing.lek`)).toBe(true);
    expect(counts(`${places.data}/inner/../testing.lek`)).toBe(true);
    expect(counts(`${elsewhere}/inner/../testing.lek`)).toBe(false);
    expect(counts(`postgres://db/${'../'.repeat(40)}${places.testingLedger}`)).toBe(false);
  });

  it.each([symlinkSync, linkSync])('is never a real ledger that it is linked to (%#)', async (link) => {
    const places = placesOf(await scratchFolder());
    await (await ledgerAt(places.firstLedger)).close();
    link(places.firstLedger, places.testingLedger);
    const host = new AppHost({ ...APP_EXTRAS, places });
    onTestFinished(() => host.close());
    const client = createRouterClient(appRouter(host)).host;
    expect(await host.status()).toMatchObject({ state: 'open', kind: 'own' });
    expect(await client.choose({ database: 'testing' })).toMatchObject({
      state: 'failed',
      problem: expect.stringContaining('linked'),
    });
    await expect(client.resetTesting()).rejects.toThrow('linked');
    expect(await client.choose({ database: 'real' })).toMatchObject({ state: 'open', kind: 'own' });
  });
});
