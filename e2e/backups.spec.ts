import { copyFile, rename, truncate } from 'node:fs/promises';
import { join } from 'node:path';
import { expect, FAMILY, test } from './fixtures/app.ts';
import { BackupsPage } from './pages/backups.ts';
import { EditorPage } from './pages/editor.ts';
import { AppWindow } from './pages/window.ts';

const receipt = (amount: string) => ({
  description: `Shop ${amount}`,
  amount,
  account: 'Joint wallet',
  category: 'Groceries',
});

test(
  'a family goes back to a backup, and is offered the latest when its file is damaged',
  { tag: ['@app', '@file'] },
  async ({ app }) => {
    const first = await app.start({ family: FAMILY });
    const [backups, editor] = [new BackupsPage(first.page), new EditorPage(first.page)];
    const wallet = new AppWindow(first.page).account('Joint wallet');
    await editor.enter(receipt('20'));
    await backups.open();
    await backups.useFolder(join(app.home, 'elsewhere'));
    await backups.backUpNow();
    await editor.enter(receipt('5'));
    await expect(wallet).toContainText('-25.00');

    await backups.open();
    await backups.restore('Made by hand');
    await expect(wallet).toContainText('-20.00');
    await expect(backups.row('Before a restore')).toBeVisible();
    await backups.backUpNow();

    await first.stop();
    await truncate(join(app.home, 'family.lek'), 20_000);
    const { page } = await app.start();
    await expect(page.getByRole('alert').first()).toContainText('is damaged');
    await page.getByRole('button', { name: 'Restore that backup' }).click();
    await expect(new AppWindow(page).account('Joint wallet')).toContainText('-20.00');
  },
);

test('a restore starts another window afresh, and keeps what was being typed there until it is let go', async ({
  app,
}) => {
  const { page, ledger } = await app.start({ family: FAMILY });
  const editor = new EditorPage(page);
  const { backups } = await ledger.backups.create();
  await editor.enter(receipt('20'));
  await expect(page.getByRole('button', { name: 'Undo' }).first()).toBeEnabled();
  await page.getByLabel('Description').first().fill('Half typed');

  await ledger.backups.restore(backups[0]);
  await expect(page.getByRole('alert')).toContainText('has been restored from a backup');
  await expect(page.getByRole('banner').getByRole('button', { name: 'Undo' })).toBeDisabled();
  await expect(new AppWindow(page).account('Joint wallet')).toContainText('0.00');
  await expect(page.getByLabel('Description').first()).toHaveValue('Half typed');
  await page.getByRole('button', { name: 'Discard it and start afresh' }).click();
  await expect(page.getByLabel('Description').first()).toHaveValue('');
});

test(
  'a family whose file is replaced is told, loses nothing, and is offered a backup that it opens',
  { tag: ['@app', '@file'] },
  async ({ app, host }) => {
    test.skip(
      host === 'electron' || process.platform === 'win32',
      'It needs one process on the file, and a file that can be replaced',
    );
    const { page, ledger } = await app.start({ family: FAMILY });
    const [backups, editor] = [new BackupsPage(page), new EditorPage(page)];
    const wallet = new AppWindow(page).account('Joint wallet');
    const [{ path }] = (await ledger.backups.create()).backups;
    await editor.enter(receipt('20'));
    await copyFile(path, join(app.home, 'older'));
    await rename(join(app.home, 'older'), join(app.home, 'family.lek'));

    await expect(page.getByRole('alert')).toContainText('Everything saved until then is kept in');
    await backups.open();
    await expect(backups.row('Kept when the file was taken away')).toContainText(
      '1 transaction. Last change: Added "Shop 20"',
    );
    await page.getByRole('button', { name: 'Go on with that copy' }).click();
    await expect(page.getByRole('alert')).toBeHidden();
    await editor.enter(receipt('5'));
    await expect(wallet).toContainText('-25.00');

    await page.evaluate(() => (location.hash = '#/start'));
    await page.getByRole('button', { name: 'Open a file' }).click();
    await page.getByLabel('Where it is').fill(path);
    await page.keyboard.press('Enter');
    await expect(page.getByRole('dialog', { name: 'This is a backup' })).toContainText('0 transactions');
    await page.getByRole('button', { name: 'Work in a copy' }).click();
    await expect(page.getByRole('complementary', { name: 'A copy of a backup' })).toBeVisible();
    await expect(wallet).toHaveText(/wallet0\.00$/);
  },
);

test('a screen that fails says so calmly, and leads to the log', { tag: '@app' }, async ({ app, host }) => {
  test.skip(host === 'electron', 'Its files do not pass through the network');
  const { page } = await app.start({ family: FAMILY });
  const failing = 'export default () => { throw new RangeError("47.11 is out of range") }';
  await page.route(/backups-screen.*\.js/, (route) => route.fulfill({ contentType: 'text/javascript', body: failing }));
  await page.evaluate(() => (location.hash = '#/backups'));
  await page.reload();

  await expect(page.getByText('Everything you saved is safe')).toBeVisible();
  await expect(page.getByRole('navigation', { name: 'Screens' })).toBeVisible();
  await page.getByRole('button', { name: 'Show the log' }).click();
  await expect(page.getByRole('dialog', { name: 'The log' })).toContainText('RangeError');
  await expect(page.getByRole('dialog', { name: 'The log' })).not.toContainText('47.11 is');
});
