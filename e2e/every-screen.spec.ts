import { AxeBuilder } from '@axe-core/playwright';
import type { Page } from '@playwright/test';
import { expect, test } from './fixtures/app.ts';
import { crowd, MARKUP_NAME } from './fixtures/crowd.ts';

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

async function seriousFaults(axe: AxeBuilder): Promise<string[]> {
  const { violations } = await axe.setLegacyMode().analyze();
  return violations
    .filter(({ impact }) => impact === 'serious' || impact === 'critical')
    .flatMap(({ id, nodes }) =>
      nodes.slice(0, 2).map(({ html, failureSummary }) => `${id}: ${html.slice(0, 200)} ${failureSummary}`),
    );
}

test('axe finds nothing serious on any screen, light or dark', async ({ app }) => {
  test.slow();
  const { page } = await app.start({ sample: 150, orm: 'typeorm' });
  for (const address of await addresses(page)) {
    await page.emulateMedia({ colorScheme: 'light' });
    await visit(page, address);
    expect
      .soft(await seriousFaults(new AxeBuilder({ page }).options({ resultTypes: ['violations'] })), address)
      .toEqual([]);
    // Only the colours differ in the dark.
    await page.emulateMedia({ colorScheme: 'dark' });
    await expect(page.locator('html')).toHaveAttribute('data-mantine-color-scheme', 'dark');
    expect
      .soft(await seriousFaults(new AxeBuilder({ page }).withRules('color-contrast')), `${address}, dark`)
      .toEqual([]);
  }
});

test.describe('in German', () => {
  test.use({ locale: 'de-DE' });

  test('twelve people with awkward names fit a phone, and their names stay text', async ({ app }) => {
    const { page } = await app.start({ document: crowd('KWD'), orm: 'typeorm' });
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
