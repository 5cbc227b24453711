import { existsSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { AppHost } from '@lek/host';
import { DEFAULT_ORM, placesOf } from '@lek/host/settings';
import { httpClient } from '@lek/contract';
import { APP_EXTRAS } from '@lek/lab/app-extras';
import { serveLocally } from '@lek/server';
import { backends, scratchFolder, scratchLocation } from '@lek/testing';
import { describe, expect, it, onTestFinished } from 'vitest';
import { getWith, PASSWORD, servedFamily } from './family-server.ts';

const familyOf = (...names) => ({ participants: names.map((name) => ({ name })), accounts: [], categories: [] });

async function startApp(home, options = {}) {
  home ??= await scratchFolder();
  const app = new AppHost({ ...APP_EXTRAS, places: placesOf(home), ...options });
  const server = await serveLocally(app);
  const quit = () => server.close().then(() => app.close());
  onTestFinished(quit);
  const { host, ledger } = httpClient(server.url);
  const people = async () => (await ledger.family.get()).participants.map(({ name }) => name);
  return { home, url: server.url, host, ledger, people, restart: (again) => quit().then(() => startApp(home, again)) };
}

describe('the app in a browser', () => {
  it('answers only with its token, to its own name, and not to other sites', async () => {
    const { url } = await startApp();
    const { origin } = new URL(url);
    expect((await getWith(url, { origin })).status).toBe(200);
    expect((await getWith(`${origin}/`, {})).status).toBe(401);
    expect((await getWith(`${origin}/${'x'.repeat(32)}/`, {})).status).toBe(401);
    expect((await getWith(url, { host: 'ledger.example.org' })).status).toBe(403);
    expect((await getWith(url, { origin: 'https://example.org' })).status).toBe(403);
    await expect(httpClient(origin).host.resetTesting()).rejects.toThrow('open the address that LEK printed');
  });

  it('has a new token each time', async () => {
    const first = await startApp();
    expect(new URL((await first.restart()).url).pathname).not.toBe(new URL(first.url).pathname);
  });
});

describe('the app’s choice of ledger', () => {
  it('makes nothing until asked, and nothing if the family is refused', async () => {
    const { host, home } = await startApp();
    await expect(host.create({ currency: 'USD', family: familyOf('Ana', 'ana') })).rejects.toThrow(/ana/i);
    expect(await host.status()).toMatchObject({ state: 'none' });
    expect(existsSync(join(home, 'family.lek'))).toBe(false);
  });

  it('never makes a ledger over another, and remembers the last with its ORM', async () => {
    const app = await startApp();
    const first = await app.host.create({ currency: 'USD', family: familyOf('Ana') });
    await expect(
      app.host.create({ currency: 'USD', family: familyOf('Ben'), location: first.location }),
    ).rejects.toThrow('already a ledger');
    const second = await app.host.create({ currency: 'USD', family: familyOf('Ben') });
    await app.host.choose({ orm: 'mikro-orm' });

    const again = await app.restart();
    expect(await again.host.status()).toMatchObject({ orm: 'mikro-orm', recent: [second.location, first.location] });
    expect(await again.people()).toEqual(['Ben']);
    await again.host.open({ location: first.location });
    expect(await again.people()).toEqual(['Ana']);
  });

  it('resets the testing database alone, whichever is open', async () => {
    const { host, people } = await startApp();
    await host.create({ currency: 'USD', family: familyOf('Ana') });
    await host.choose({ database: 'testing' });
    await host.create({ currency: 'USD', family: familyOf('Tess') });
    await host.choose({ database: 'real' });
    await host.resetTesting();
    expect(await people()).toEqual(['Ana']);
    expect(await host.choose({ database: 'testing' })).toMatchObject({ state: 'none', kind: 'testing' });
  });

  it('says when the last ledger has gone, and starts despite damaged settings', async () => {
    const app = await startApp();
    const { location } = await app.host.create({ currency: 'USD', family: familyOf('Ana') });
    await app.host.choose({ database: 'testing' });
    renameSync(location, join(app.home, 'moved.lek'));
    expect(await app.host.choose({ database: 'real' })).toMatchObject({
      state: 'failed',
      problem: `there is no ledger at ${location}`,
    });
    writeFileSync(join(app.home, 'settings.json'), '{"orm": 3, "recent": ');
    expect(await (await app.restart()).host.status()).toMatchObject({ state: 'none', orm: DEFAULT_ORM });
  });

  it.each(backends.filter(({ database }) => database === 'postgres').slice(0, 1))(
    'shows no database password, and still reopens by it',
    async (backend) => {
      const { host, people } = await startApp();
      const location = await scratchLocation(backend);
      const status = await host.create({ currency: 'USD', family: familyOf('Ana'), location });
      expect(JSON.stringify(status)).not.toContain(new URL(location).password);
      await host.create({ currency: 'USD', family: familyOf('Ben') });
      await host.open({ location: status.recent[0] });
      expect(await people()).toEqual(['Ana']);
    },
  );

  it('connects to a family server, remembers it without the password, and signs out of it', async () => {
    const { server } = await servedFamily();
    const app = await startApp();
    await expect(app.host.connect({ url: server.url, name: 'Ana', password: 'wrong' })).rejects.toThrow('is wrong');
    await app.host.connect({ url: new URL(server.url).host, name: 'Ana', password: PASSWORD });
    const settings = readFileSync(join(app.home, 'settings.json'), 'utf8');
    expect(settings).not.toContain(PASSWORD);

    const again = await app.restart();
    expect(await again.ledger.users.me()).toMatchObject({ name: 'Ana' });
    expect(await again.host.disconnect()).toMatchObject({ state: 'none', server: { url: server.url, name: 'Ana' } });
    expect((await server.post('users/me', {}, JSON.parse(settings).serverToken)).status).toBe(401);
  });

  it('sends no password to another machine in the clear', async () => {
    const asked = [];
    const { host } = await startApp(undefined, { fetch: async (request) => (asked.push(request), Response.json({})) });
    await expect(host.connect({ url: 'http://ledger.example.org', name: 'Ana', password: PASSWORD })).rejects.toThrow(
      'in the clear',
    );
    expect(asked).toEqual([]);
  });
});
