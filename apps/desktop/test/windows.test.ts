import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { prevented } from './fake-window.ts';
import { family, launch } from './launch.ts';

const QUESTION = 'Leave without saving?';

async function withTwoWindows() {
  const app = await launch();
  const other = join(app.home, 'other.lek');
  await app.host.create({ currency: 'EUR', family, location: other });
  const { location: current } = await app.host.create({ currency: 'USD', family });
  await expect.poll(() => app.item('Open Recent').submenu).toHaveLength(2);
  app.item('New Window').click();
  return { ...app, other, current, second: app.seen.windows[1] };
}

describe('several windows', () => {
  it('are on one ledger, and each hears of the other’s changes', async () => {
    const { window, second, ledger, connect } = await withTwoWindows();
    expect(second.bounds).toEqual({ ...window.bounds, x: 32, y: 32 });
    const both = [ledger, connect(second).ledger];
    for (const [index, writer] of both.entries()) {
      const events = await both[1 - index].history.watch({});
      await events.next();
      await writer.family.save({ participants: [{ name: `Child ${index}` }] });
      expect((await events.next()).value.kinds).toEqual(['participant']);
    }
  });

  it('open from a link to one of the app’s screens, as guarded as the first, and from no other link', async () => {
    const { window, seen } = await launch();
    for (const url of [
      'https://example.org/',
      'lek://app.example.org/',
      'lek://app/assets/a.js',
      'lek://app/#/summary',
    ])
      expect(window.onWindowOpen({ url })).toEqual({ action: 'deny' });
    for (const linkURL of ['https://example.org/', 'lek://app/#/items'])
      window.webContents.emit('context-menu', {}, { isEditable: false, selectionText: '', editFlags: {}, linkURL });
    for (const [item] of seen.popups) item.click();

    const opened = seen.windows.slice(1);
    expect(opened.map(({ webContents }) => webContents.mainFrame.url)).toEqual([
      'lek://app/#/summary',
      'lek://app/#/items',
    ]);
    expect(opened[0].options.webPreferences).toEqual(window.options.webPreferences);
    expect(prevented(opened[0].webContents, 'will-navigate', { url: 'https://example.org/' })).toBe(true);
  });

  it('have the menu act on the one in front', async () => {
    const { window, second, item } = await withTwoWindows();
    window.focus();
    item('New Transaction').click();
    expect([window, second].map(({ webContents }) => webContents.mainFrame.url)).toEqual([
      'lek://app/#/new',
      'lek://app/',
    ]);
  });

  it('ask before one closes with typing in it, and the app goes on without the first', async () => {
    const { window, second, seen, answers, connect, item, exited } = await withTwoWindows();
    window.page.hasTyping = true;
    window.close();
    expect([seen.questions, window.isDestroyed()]).toEqual([[QUESTION], false]);
    answers.button = 1;
    window.close();
    expect(window.isDestroyed()).toBe(true);

    expect(await connect(second).host.status()).toMatchObject({ state: 'open' });
    item('New Transaction').click();
    expect(second.webContents.mainFrame.url).toBe('lek://app/#/new');
    second.close();
    expect(await exited).toBe(0);
  });

  it('are all asked before another ledger is opened, the one behind too', async () => {
    const { window, second, seen, answers, connect, item, current, other } = await withTwoWindows();
    window.page.hasTyping = true;
    item('Open Recent').submenu[1].click();
    await expect.poll(() => seen.questions).toEqual([QUESTION]);
    expect(window.focused).toBe(true);
    expect((await connect(second).host.status()).location).toBe(current);

    answers.button = 1;
    item('Open Recent').submenu[1].click();
    await expect.poll(() => window.page.hasTyping).toBe(false);
    expect((await connect(second).host.status()).location).toBe(other);
  });
});
