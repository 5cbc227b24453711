import { expect, FAMILY, test } from './fixtures/app.ts';

const MARCH = `Statement for the joint account
Date;Details;Money out;Money in;Balance
01/03/2025;ACME PAYROLL 0325;;900,00;900,00
04/03/2025;GREEN MARKET 0042;20,00;;880,00
09/03/2025;TOY BARN 7 LEEDS;12,50;;867,50
`;

test('a bank’s file is matched to a typed receipt, imported, undone, redone and reconciled', async ({ app }) => {
  const { page, window, editor, importing, rules } = await app.start({ family: FAMILY });
  await editor.enter({
    date: '2025-03-02',
    description: 'Weekly shop',
    amount: '20',
    account: 'Joint wallet',
    category: 'Groceries',
  });

  await importing.open();
  await importing.pick('march.csv', MARCH);
  await page.getByRole('button', { name: 'Day first' }).click();
  await importing.intoAccount('Joint wallet');
  await expect(importing.row('GREEN MARKET')).toContainText('In the ledger as “Weekly shop”');
  await importing.makeRule('TOY BARN', 'Toys');
  await expect(importing.row('TOY BARN')).toContainText('By your rule');
  await importing.apply();
  await expect(page.getByText('2 transactions added, 1 matched')).toBeVisible();
  await expect(window.account('Joint wallet')).toContainText('867.50');

  await window.undo();
  await expect(window.account('Joint wallet')).toContainText('-20.00');
  await window.redo();
  await page.getByRole('link', { name: 'Uncategorised income (1)' }).click();
  await expect(page.getByRole('list', { name: 'Items' }).getByRole('listitem')).toHaveText([/ACME PAYROLL/]);

  await window.account('Joint wallet').click();
  await expect(page.getByRole('listitem').filter({ hasText: 'Weekly shop' })).toBeVisible();
  await page.getByRole('button', { name: 'Reconcile' }).click();
  await expect(page.getByLabel('Statement balance')).toHaveValue('867.50');
  await expect(page.getByText('The ticked rows agree with the statement.')).toBeVisible();

  await rules.open();
  await rules.add('ACME', 'Salary');
  await expect(rules.row('ACME')).toContainText('Salary');
  await rules.delete('ACME');
  await expect(rules.row('ACME')).toBeHidden();
});

test('every list and the whole ledger can be saved as a file', { tag: '@transport' }, async ({ app }) => {
  const { page, dialogs, exporting } = await app.start({ sample: 300 });
  const lists = {
    transactions: 'Number,',
    items: 'Number,',
    summary: 'Section,',
    budgets: 'Month,',
    recurring: 'Description,',
    settle: 'From,',
    posts: 'Post,',
    history: 'Change,',
    family: 'Kind,',
  };
  for (const [screen, start] of Object.entries(lists)) {
    await page.goto(new URL(`#/${screen}`, page.url()).href);
    expect(await dialogs.savedBy(() => exporting.saveThisList())).toMatch(new RegExp(`^\ufeff${start}.*\r\n.`));
  }
  await exporting.open();
  expect(await dialogs.savedBy(() => exporting.save('journal'))).toBe(
    await app.command('export', '--format', 'journal'),
  );
});
