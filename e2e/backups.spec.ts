import { truncate } from 'node:fs/promises';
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

test('a family goes back to a backup, and is offered the latest when its file is damaged', async ({ app }) => {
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
});

test('a screen that fails says so calmly, and leads to the log', async ({ app, host }) => {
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
