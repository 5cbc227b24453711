import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { expect, FAMILY, test } from './fixtures/app.ts';
import { expectAccessible } from './fixtures/axe.ts';
import { ROOT } from './fixtures/command.ts';

// The comparison's workers and the stores' source come from the build.
test.beforeAll(() => execFileSync(process.execPath, [join(ROOT, 'packages/tooling/src/tasks.ts'), 'build']));

test("compares an operation, and leaves the family's ledger alone", { tag: '@app' }, async ({ app }) => {
  const { page, ledger, compare } = await app.start({ family: FAMILY });
  const history = await ledger.history.list({});
  await compare.open();
  await compare.choose('Search');
  await expect(compare.source('Prisma')).toContainText('searchEntry');
  await expect(compare.source('MikroORM')).toContainText('$like');

  await compare.run(1000);
  await expect(page.getByRole('progressbar')).toBeVisible();
  await expect(compare.times).toHaveCount(4, {
    timeout: 60_000,
  });
  await expect(compare.statements('TypeORM')).toContainText('search_index');
  expect(await ledger.history.list({})).toEqual(history);
  await expect(page.getByRole('progressbar')).toBeHidden();
  await expectAccessible(page, 'Compare ORMs');

  await page.getByRole('button', { name: 'Run all' }).click();
  await page.getByRole('button', { name: 'Cancel' }).click();
  await page.getByLabel('PostgreSQL address').fill('family.lek');
  await compare.run();
  await expect(page.getByRole('alert')).toContainText('is not a postgres:// address');
});

test('shows the SQL behind a save', { tag: '@app' }, async ({ app }) => {
  const { page, window, editor } = await app.start({ family: FAMILY });
  await window.fromSettings('Show the SQL panel');
  await editor.open();
  await editor.fill({ description: 'Bakery', amount: '4.20', account: 'Joint wallet', category: 'Groceries' });
  await editor.field('Amount').press('Enter');

  const panel = page.getByRole('complementary', { name: 'SQL' });
  await panel.getByRole('button', { name: 'transactions.create' }).click();
  await expect(panel.getByRole('group', { name: 'Statements' })).toContainText(/insert into\s+\S*allocations/i);
  await expect(panel).not.toContainText('Bakery');
});
