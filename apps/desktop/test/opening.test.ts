import { once } from 'node:events';
import { existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { scratchFolder } from '@lek/testing';
import { describe, expect, it } from 'vitest';
import { family, launch } from './launch.ts';

const QUESTION = 'Leave without saving?';

/** The app on one ledger, having had another open before. */
async function withTwoLedgers() {
  const app = await launch();
  const other = join(app.home, 'other.lek');
  await app.host.create({ currency: 'EUR', family, location: other });
  const { location: current } = await app.host.create({ currency: 'USD', family });
  await expect.poll(() => app.item('Open Recent').submenu).toHaveLength(2);
  const openLedger = async () => (await app.connect().host.status()).location;
  return { ...app, other, current, openLedger };
}

const WAYS = {
  'Open…': ({ answers, item, other }) => {
    answers.open = [other];
    item('Open…').click();
  },
  'Open Recent': ({ item }) => item('Open Recent').submenu[1].click(),
  'a double click': ({ launchAgain, other }) => launchAgain(other),
  'a double click on macOS': ({ electron, other }) => electron.app.emit('open-file', { preventDefault() {} }, other),
};

describe.each(Object.entries(WAYS))('opening a ledger by %s', (_name, open) => {
  it('asks nothing if nothing was typed', async () => {
    const app = await withTwoLedgers();
    await Promise.all([once(app.window, 'loaded'), open(app)]);
    expect(await app.openLedger()).toBe(app.other);
    expect(app.seen.questions).toEqual([]);
  });

  it('keeps what was typed unless the user, asked once, discards it', async () => {
    const app = await withTwoLedgers();
    app.window.page.hasTyping = true;
    await open(app);
    await expect.poll(() => app.seen.questions).toEqual([QUESTION]);
    expect(await app.openLedger()).toBe(app.current);
    expect(app.window.page.hasTyping).toBe(true);

    app.answers.button = 1;
    await Promise.all([once(app.window, 'loaded'), open(app)]);
    expect(await app.openLedger()).toBe(app.other);
    expect(app.window.page.hasTyping).toBe(false);
    expect(app.seen.questions).toEqual([QUESTION, QUESTION]);
  });
});

it('asks before leaving a page that does not answer', async () => {
  const app = await withTwoLedgers();
  app.window.page.isHung = true;
  WAYS['Open Recent'](app);
  await expect.poll(() => app.seen.questions, { timeout: 20_000 }).toEqual([QUESTION]);
  expect(await app.openLedger()).toBe(app.current);
});

it('runs once, and brings its window forward for a second launch', async () => {
  const app = await withTwoLedgers();
  expect((await app.launchAgain(app.other)).seen.windows).toEqual([]);
  expect(app.window.focused).toBe(true);
});

it('explains a file that is not a ledger, and keeps the ledger and the typing', async () => {
  const app = await withTwoLedgers();
  const notes = join(app.home, 'notes.lek');
  writeFileSync(notes, 'Dear diary, '.repeat(100));
  app.window.page.hasTyping = true;
  app.answers.button = 1;
  WAYS['Open…']({ ...app, other: notes });
  await expect.poll(() => app.seen.messages).toEqual([expect.stringContaining('is not a LEK ledger')]);
  expect(await app.host.status()).toMatchObject({ state: 'open', location: app.current });
  expect(app.window.page.hasTyping).toBe(true);
});

it('starts its file dialogs beside the ledger last used', async () => {
  const { host, home, answers, seen, item } = await launch();
  const elsewhere = await scratchFolder();
  answers.save = join(elsewhere, 'R&D');
  await host.create({ currency: 'EUR', family, location: await host.browse({ to: 'save' }) });
  expect(existsSync(join(elsewhere, 'R&D.lek'))).toBe(true);
  await expect.poll(() => item('Open Recent').submenu[0]?.label).toMatch(/R&&D\.lek$/);
  await host.browse({ to: 'open' });
  expect(seen.foldersShown).toEqual([home, elsewhere]);
});
