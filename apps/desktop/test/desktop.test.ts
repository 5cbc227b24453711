import { once } from 'node:events';
import { ORMS } from '@lek/contract/orms';
import { refusalFrom } from '@lek/contract';
import { describe, expect, it } from 'vitest';
import { nativeDialogs } from '../../../e2e/fixtures/dialogs.ts';
import { prevented } from './fake-window.ts';
import { family, launch } from './launch.ts';

describe('the desktop app, with a stand-in for Electron', () => {
  it.each(ORMS)('carries calls, refusals and change events over the port, on %s', async (orm) => {
    const { host, ledger } = await launch({ env: { LEK_ORM: orm } });
    expect(await host.create({ currency: 'EUR', family })).toMatchObject({ state: 'open', orm, native: true });
    const events = await ledger.history.watch({});
    await events.next();

    await ledger.family.save({ participants: [{ name: 'Ben' }] });
    expect((await events.next()).value.kinds).toEqual(['participant']);
    const refusal = await ledger.family.save({ participants: [{ name: '' }] }).catch(refusalFrom);
    expect(refusal).toMatchObject({ code: 'INVALID', details: { path: ['participants', 0, 'name'] } });
  });

  it('carries a receipt over the port and back', async () => {
    const { host, ledger } = await launch();
    const accounts = [
      { name: 'Purse', kind: 'asset', owners: [1], openingBalance: { date: '2026-01-01', amount: 100 } },
    ];
    await host.create({ currency: 'EUR', family: { ...family, accounts } });
    const base64 = Buffer.alloc(300_000, Buffer.from([0xff, 0xd8, 0xff, 0x00, 0x80])).toString('base64');
    const { receipt } = await ledger.receipts.attach({ transactionId: 1, name: 'till', base64 });
    expect(await ledger.receipts.content({ id: receipt.id })).toEqual({ type: 'image/jpeg', base64 });
  });

  it('carries a statement in over the port, and a journal out', async () => {
    const { host, ledger } = await launch();
    await host.create({
      currency: 'EUR',
      family: { ...family, accounts: [{ name: 'Bank', kind: 'asset', owners: [1] }] },
    });
    const content = Buffer.from('Datum;Text;Betrag\n14.03.2025;Bäcker;-4,50\n', 'latin1').toString('base64');
    await ledger.imports.apply({ content, accounts: (await ledger.family.get()).accounts.map(({ id }) => id) });
    const journal = await Array.fromAsync(await ledger.exports.file({ format: 'journal' }));
    expect(journal.join('')).toContain('2025-03-14 (1) Bäcker\n    assets:Bank:Ana  -4.50 EUR');
  });

  it('isolates the page, and denies it navigation, new windows and permissions', async () => {
    const { window, seen } = await launch();
    expect(window.options.webPreferences).toMatchObject({
      contextIsolation: true,
      sandbox: true,
      nodeIntegration: false,
    });
    expect(prevented(window.webContents, 'will-navigate', { url: 'https://example.org/' })).toBe(true);
    expect(prevented(window.webContents, 'will-navigate', { url: 'file:///tmp/dropped.html' })).toBe(true);
    expect(prevented(window.webContents, 'will-navigate', { url: 'lek://app/#/summary' })).toBe(false);
    expect(window.onWindowOpen({ url: 'https://example.org/' })).toEqual({ action: 'deny' });
    expect(await new Promise((answer) => seen.onPermissionRequest(null, 'media', answer))).toBe(false);
    expect(seen.onPermissionCheck(null, 'geolocation')).toBe(false);
  });

  it('serves the page and its assets from its own scheme, and nothing else', async () => {
    const { seen } = await launch();
    const page = await seen.serve('lek://app/#/summary');
    expect(page.headers.get('content-security-policy')).toMatch(/^default-src 'none'; script-src 'self';/);
    const [script] = /assets\/[^"]+\.js/.exec(await page.text());
    expect((await seen.serve(`lek://app/${script}`)).headers.get('content-type')).toBe('text/javascript');
    for (const url of ['lek://app/assets/..%2f..%2fbackend/cli.js', 'lek://app/../backend/cli.js', 'lek://other/']) {
      expect((await seen.serve(url)).status).toBe(404);
    }
  });

  it('closes a port that comes from another window, a frame or another page', async () => {
    const { window, connectPage } = await launch();
    const closed = (port) =>
      once(
        port.on('message', () => {}),
        'close',
      ).then(() => true);
    expect(await closed(connectPage(window, { sender: { mainFrame: { url: 'lek://app/' } } }))).toBe(true);
    expect(await closed(connectPage(window, { senderFrame: { url: 'lek://app/' } }))).toBe(true);
    await window.loadURL('https://example.org/');
    expect(await closed(connectPage(window))).toBe(true);
  });

  it('has a preload that ignores messages from any other frame', async () => {
    const { window, connectPage, electron } = await launch();
    let handedOver = 0;
    electron.ipcMain.on('lek:port', () => handedOver++);
    connectPage(window, { source: {} }).close();
    connectPage(window).close();
    expect(handedOver).toBe(1);
  });

  it('comes back where it was, unless that screen has gone', async () => {
    const first = await launch();
    first.window.bounds = { x: 300, y: 100, width: 1100, height: 700 };
    await first.quit();
    const second = await launch({ home: first.home });
    expect(second.window.bounds).toEqual(first.window.bounds);

    second.window.bounds.x = 4000;
    await second.quit();
    expect((await launch({ home: first.home })).window.options.x).toBeUndefined();
  });

  it('starts where it is told that the system allows no sandbox', async () => {
    const { host } = await launch({ argv: ['lek-desktop', '--no-sandbox'] });
    expect(await host.status()).toMatchObject({ state: 'none', native: true });
  });

  it('offers Paste on a right click in a field, Copy on chosen text, and nothing elsewhere', async () => {
    const { window, seen } = await launch();
    const rightClick = (isEditable, selectionText) => {
      const chosen = selectionText !== '';
      const editFlags = { canCut: isEditable && chosen, canCopy: chosen, canPaste: isEditable, canSelectAll: true };
      window.webContents.emit('context-menu', {}, { isEditable, selectionText, editFlags, linkURL: '', frame: null });
      return seen.popups.pop()?.flatMap(({ role, enabled }) => (enabled ? role : []));
    };
    expect(rightClick(true, '47.11')).toEqual(['cut', 'copy', 'paste', 'selectAll']);
    expect(rightClick(true, '')).toEqual(['paste', 'selectAll']);
    expect(rightClick(false, '47.11')).toEqual(['copy']);
    expect(rightClick(false, '')).toBeUndefined();
  });

  it('has its native dialogs answered by the journeys', async () => {
    const { electron, window, home, answers, download } = await launch();
    const dialogs = nativeDialogs({ evaluate: async (script, value) => script(electron, value) }, home);
    expect(await dialogs.savedBy(() => download('Number,Date'))).toBe('Number,Date');

    window.page.hasTyping = true;
    answers.button = 1;
    await dialogs.stayAfter(() => window.loadURL('lek://app/').catch(() => {}));
    expect(window.page.hasTyping).toBe(true);
  });
});
