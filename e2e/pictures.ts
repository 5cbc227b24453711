// Draws the pictures in docs/pictures from the sample family: `npm run pictures`.
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { chromium, expect, type Page } from '@playwright/test';
import { findChromium } from './fixtures/chromium.ts';
import { ROOT, runLek, startLek } from './fixtures/command.ts';
import buildWindow from './fixtures/global-setup.ts';
import { AccountPage } from './pages/account.ts';
import { EditorPage } from './pages/editor.ts';
import { AppWindow } from './pages/window.ts';

const CHARTS_SETTLE_MS = 2000;

async function drawAll(page: Page): Promise<void> {
  const [window, editor, account] = [new AppWindow(page), new EditorPage(page), new AccountPage(page)];
  async function draw(name: string, height: number): Promise<void> {
    await page.setViewportSize({ width: 1280, height });
    await page.mouse.move(640, 0);
    await page.waitForTimeout(CHARTS_SETTLE_MS);
    await page.screenshot({ path: join(ROOT, 'docs/pictures', `${name}.png`) });
  }

  await window.goTo('Overview');
  await draw('overview', 800);
  await window.goTo('Items');
  await draw('items', 600);
  await account.open('Joint checking');
  await account.startReconciling({ balance: (await account.balance.textContent()) ?? '' });
  await page.getByRole('button', { name: 'Tick all', exact: true }).click();
  await expect(account.difference).toHaveText('0.00');
  await account.rows.getByRole('checkbox').first().uncheck();
  await expect(window.notice).toContainText('Unticked');
  await window.notice.getByRole('button', { name: 'Dismiss' }).click();
  await draw('reconcile', 600);
  await window.goTo('Summary');
  await draw('summary', 600);
  await editor.open();
  await editor.fill({
    description: 'Corner market',
    amount: '20.00',
    account: 'Joint wallet',
    category: 'Groceries',
    apart: [{ description: 'Sardines', amount: '4.00', split: { Father: 1 } }],
  });
  await draw('editor', 650);
}

await buildWindow();
const home = await mkdtemp(join(tmpdir(), 'lek-pictures-'));
const ledger = ['--db', join(home, 'family.lek')];
await runLek(home, [...ledger, 'sample', '--transactions', '1000', '--seed', '1']);
const app = await startLek(home, [...ledger, '--browser']);
const { executablePath, env } = await findChromium();
const browser = await chromium.launch({
  executablePath,
  args: ['--disable-lcd-text'],
  env: { ...process.env, ...env },
});
try {
  const page = await browser.newPage({ locale: 'en-US', reducedMotion: 'reduce' });
  await page.goto(app.url);
  await drawAll(page);
} finally {
  await browser.close();
  await app.stop();
  await rm(home, { recursive: true });
}
