import type { Page } from '@playwright/test';
import { expect, test } from './fixtures/app.ts';
import { expectAccessible } from './fixtures/axe.ts';
import { crowd, MARKUP_NAME } from './fixtures/crowd.ts';
import { AccountPage } from './pages/account.ts';
import { StartPage } from './pages/start.ts';

/** Every address in the sidebar, one account, and the views and dialogs that lie behind those. */
async function addresses(page: Page): Promise<string[]> {
  await page.getByRole('button', { name: 'More' }).click();
  const hrefs = (name: string): Promise<string[]> =>
    page
      .getByRole('navigation', { name })
      .getByRole('link')
      .evaluateAll((links) => links.map((link) => link.getAttribute('href') ?? ''));
  const [account = ''] = await hrefs('Accounts');
  return [
    ...(await hrefs('Screens')),
    account,
    '#/new',
    '#/backups',
    '#/family?tab=accounts',
    '#/family?tab=ownership',
    '#/summary?view=charts',
    '#/summary?view=months',
    '#/transactions?edit=30',
  ];
}

async function visit(page: Page, address: string): Promise<void> {
  await page.evaluate((hash) => (location.hash = hash), address);
  await expect(page.locator('h1')).toBeAttached();
  await expect.poll(() => page.evaluate(() => document.querySelector('[aria-busy=true]') === null)).toBe(true);
  await page.evaluate(() => new Promise((done) => requestIdleCallback(done)));
}

test('axe finds nothing serious on any screen, light or dark', { tag: '@app' }, async ({ app }) => {
  test.slow();
  const { page } = await app.start({ sample: 150 });
  for (const address of await addresses(page)) {
    await visit(page, address);
    await expectAccessible(page, address);
  }
  await page.keyboard.press('Escape');

  const account = new AccountPage(page);
  await account.open('Credit card');
  await account.startReconciling({ balance: '1' });
  await expectAccessible(page, 'reconciling');

  await visit(page, '#/import');
  const buffer = Buffer.from('Date,Description,Amount\n2025-03-14,Grocer,-98.76\n');
  await page.locator('input[type=file]').setInputFiles({ name: 'bank.csv', mimeType: 'text/csv', buffer });
  await expect(page.getByText('Grocer').first()).toBeVisible();
  await expectAccessible(page, 'a statement being imported');

  await page.reload();
  const start = new StartPage(page);
  await start.openFromMenu();
  await expectAccessible(page, 'Start');
  await start.choose('Create our ledger');
  await expectAccessible(page, 'creating a ledger');
});

test.describe('in German', () => {
  test.use({ locale: 'de-DE' });

  test('twelve people with awkward names fit a phone, and their names stay text', async ({ app }) => {
    const { page } = await app.start({ document: crowd('KWD') });
    await expect(page.getByRole('main').getByText(MARKUP_NAME).first()).toBeVisible();
    await expect(page.getByRole('navigation', { name: 'Accounts' })).toContainText('123.456.789,012');
    const all = await addresses(page);
    await page.setViewportSize({ width: 390, height: 800 });
    for (const address of all) {
      await visit(page, address);
      const overflow = await page.locator('main').evaluate((main) => main.scrollWidth - innerWidth);
      expect.soft(overflow, `${address} is wider than the phone`).toBeLessThanOrEqual(0);
      await expect.soft(page.locator('b, i').filter({ hasText: /^(Tom & Ann|Fun)$/ })).toHaveCount(0);
    }
  });
});
