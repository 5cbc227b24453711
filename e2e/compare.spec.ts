import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { expect, FAMILY, ORMS, test } from './fixtures/app.ts';
import { expectAccessible } from './fixtures/axe.ts';
import { ROOT } from './fixtures/command.ts';
import { EditorPage } from './pages/editor.ts';

// The comparison's workers and the stores' source come from the build.
test.beforeAll(() => execFileSync(process.execPath, [join(ROOT, 'packages/tooling/src/tasks.ts'), 'build']));

async function fromSettings(page, item) {
  await page.getByRole('button', { name: 'Settings' }).click();
  await page.getByRole('menuitem', { name: item }).click();
}

test("compares an operation, and leaves the family's ledger alone", async ({ app }) => {
  const { page, ledger } = await app.start({ family: FAMILY });
  const history = await ledger.history.list({});
  await fromSettings(page, 'Compare ORMs');
  await page.getByRole('main').getByText('Search', { exact: true }).click();
  await expect(page.getByRole('group', { name: 'Prisma source' })).toContainText('searchEntry');
  await expect(page.getByRole('group', { name: 'MikroORM source' })).toContainText('$like');

  await page.getByLabel('Size of the scratch ledgers').selectOption('1000');
  await page.getByRole('button', { name: 'Run', exact: true }).click();
  await expect(page.getByRole('progressbar')).toBeVisible();
  await expect(page.getByRole('region', { name: 'Median time' }).getByRole('listitem')).toHaveCount(4, {
    timeout: 60_000,
  });
  await expect(page.getByRole('group', { name: 'TypeORM statements' })).toContainText('search_index');
  expect(await ledger.history.list({})).toEqual(history);
  await expect(page.getByRole('progressbar')).toBeHidden();
  await expectAccessible(page, 'Compare ORMs');

  await page.getByRole('button', { name: 'Run all' }).click();
  await page.getByRole('button', { name: 'Cancel' }).click();
  await page.getByLabel('PostgreSQL address').fill('family.lek');
  await page.getByRole('button', { name: 'Run', exact: true }).click();
  await expect(page.getByRole('alert')).toContainText('is not a postgres:// address');
});

for (const orm of ORMS) {
  test(`shows the SQL behind a save on ${orm}`, async ({ app }) => {
    const { page } = await app.start({ family: FAMILY, orm });
    await fromSettings(page, 'Show the SQL panel');
    const editor = new EditorPage(page);
    await editor.open();
    await editor.fill({ description: 'Bakery', amount: '4.20', account: 'Joint wallet', category: 'Groceries' });
    await editor.field('Amount').press('Enter');

    const panel = page.getByRole('complementary', { name: 'SQL' });
    await panel.getByRole('button', { name: 'transactions.create' }).click();
    await expect(panel.getByRole('group', { name: 'Statements' })).toContainText(/insert into\s+\S*allocations/i);
    await expect(panel).not.toContainText('Bakery');
  });
}
