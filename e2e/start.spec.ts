import { expect, FAMILY, test } from './fixtures/app.ts';

test('opens on the ledger that was last used', async ({ app }) => {
  await app.start({ family: FAMILY });
  const { page } = await app.start({ orm: 'typeorm' });
  await expect(page.getByText('Joint wallet').first()).toBeVisible();
});
