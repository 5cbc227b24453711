import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { expect, FAMILY, test } from './fixtures/app.ts';
import { EditorPage } from './pages/editor.ts';
import { SummaryPage } from './pages/summary.ts';
import { TransactionsPage } from './pages/transactions.ts';
import { AppWindow, choose } from './pages/window.ts';

function receipts(count: number): object {
  const parents = { Father: 1, Mother: 1 };
  return {
    lek: 1,
    currency: 'USD',
    participants: [{ name: 'Father' }, { name: 'Mother' }],
    accounts: [{ name: 'Joint wallet', kind: 'asset', owners: parents }],
    categories: ['Groceries', 'Toys'].map((name) => ({ name, kind: 'expense' })),
    transactions: Array.from({ length: count }, (_, index) => ({
      date: '2025-07-03',
      description: `Café ${index + 1}.`,
      movements: [{ account: 'Joint wallet', amount: -100 * (index + 1) }],
      items: [{ category: index % 100 === 99 ? 'Toys' : 'Groceries', amount: -100 * (index + 1), split: parents }],
    })),
  };
}

test('a long list scrolls to its end, narrows by criteria, and is reached from a total', async ({ app }) => {
  const { page } = await app.start({ document: receipts(400), at: '#/transactions' });
  const [transactions, summary] = [new TransactionsPage(page), new SummaryPage(page)];
  await transactions.row('Café 400.').hover();
  await expect(async () => {
    await page.mouse.wheel(0, 5000);
    await expect(transactions.row('Café 1.')).toBeInViewport({ timeout: 200 });
  }).toPass({ intervals: [0] });
  expect(await transactions.rows.count()).toBeLessThan(40);

  await page.keyboard.press('/');
  await page.keyboard.type('cafe 30');
  await expect(transactions.rows).toHaveCount(11);
  await expect(page.getByRole('radio', { name: 'All', exact: true })).toBeChecked();
  await page.getByRole('button', { name: 'Filters' }).click();
  await page.getByLabel('Amount from').fill('100');
  await page.keyboard.press('Enter');
  await expect(transactions.rows).toHaveCount(10);
  await choose(page.getByRole('combobox', { name: 'Category' }), 'Toys');
  await expect(transactions.rows).toHaveText([/Café 300\./]);

  await summary.open();
  await summary.figures('Toys').first().getByRole('link', { name: '-1,000.00' }).click();
  await expect(transactions.rows).toHaveText([/-400\.00/, /-300\.00/, /-200\.00/, /-100\.00/]);
  await page.goBack();
  await new AppWindow(page).showShareOf('Mother');
  await expect(summary.figures('Toys')).toHaveText(['-500.00']);
});

test('the keys work everywhere, undo stands in for asking, and the command’s writes show up', async ({ app }) => {
  const { page } = await app.start({ family: FAMILY });
  const [editor, window, transactions] = [new EditorPage(page), new AppWindow(page), new TransactionsPage(page)];
  await expect(window.account('Joint wallet')).toBeVisible();
  await window.command('New transaction');
  await editor.expectReadyForNext();
  await editor.keyIn('Kite', '5', '', 'toys');
  await page.keyboard.press('Enter');
  await editor.saveByEnter();
  await page.keyboard.press('ControlOrMeta+z');
  await expect(window.notice).toContainText('Undone: Added “Kite”');
  await page.keyboard.press('ControlOrMeta+Shift+z');
  await expect(window.account('Joint wallet')).toContainText('-5.00');

  await window.command('Transactions');
  await transactions.delete('Kite');
  await expect(transactions.rows).toHaveCount(0);
  await window.notice.getByRole('button', { name: 'Undo' }).click();
  await expect(transactions.rows).toHaveText([/Kite/]);

  await page.keyboard.press('?');
  await expect(page.getByRole('dialog', { name: 'Keyboard shortcuts' })).toBeVisible();
  await page.keyboard.press('Escape');

  await writeFile(join(app.home, 'more.json'), JSON.stringify(receipts(1)));
  await app.command('import', join(app.home, 'more.json'));
  await expect(transactions.row('Café 1.')).toBeVisible();
});
