import { expect, FAMILY, test } from './fixtures/app.ts';

const bread = { description: 'Bread', amount: '3', account: 'Joint wallet', category: 'Groceries' };

test('an app left open follows midnight, a month’s end and a year’s end', async ({ app }) => {
  const { page, ledger, window, editor, budgets, recurring, transactions, overview } = await app.start({
    family: FAMILY,
    today: '2025-11-29 23:00',
    at: '#/recurring',
  });
  const rent = { amount: '500', account: "Mother's checking", category: 'Toys' };
  await recurring.add({ ...rent, description: 'Rent', next: '2025-11-30', unit: 'month', automatic: true });
  await expect(recurring.occurrence('Rent')).toContainText('Tomorrow');

  await test.step('midnight: the service records, and an untouched form takes the new day', async () => {
    await editor.open();
    await expect(editor.field('Date')).toHaveValue('11/29/2025');
    await app.moveClockTo('2025-11-30 00:00');
    await expect(editor.field('Date')).toHaveValue('11/30/2025');
    await expect(window.account("Mother's checking")).toContainText('-500.00');
    await editor.transfer({ description: 'Cash', amount: '50', from: "Father's checking", to: 'Joint wallet' });
    await expect(transactions.row('Cash')).toContainText('Nov 30');
  });

  await test.step('the month ends under the budgets', async () => {
    await budgets.open();
    await budgets.plan('Toys', '600');
    await expect(budgets.left('Toys')).toHaveText('100.00');
    await budgets.carryOver('Toys');
    await app.moveClockTo('2025-12-01 00:00');
    await expect(budgets.period).toHaveText('December 2025');
    await expect(budgets.left('Toys')).toHaveText('700.00');
    await budgets.turnTo('Previous');
    await expect(budgets.left('Toys')).toHaveText('100.00');
  });

  await test.step('the year ends under the Overview', async () => {
    await overview.open();
    await app.moveClockTo('2025-12-31 23:00');
    await expect(page.getByRole('main')).toContainText('Dec 31, 2025');
    await expect(overview.spending).toContainText('500.00');
    await app.moveClockTo('2026-01-01 00:00');
    await expect(page.getByRole('main')).toContainText('Thu, Jan 1, 2026');
    await expect(overview.spending).not.toContainText('500.00');
    await editor.enter({ ...bread, received: true, description: 'Refund' });
    await expect(window.account('Joint wallet')).toContainText('53.00');
    const [latest] = (await ledger.history.list({ limit: 1 })).entries;
    expect(new Date(latest.atMs).toDateString()).toBe('Thu Jan 01 2026');
  });
});

test('seeds combine on the testing database, and the sample ends on the day that is set', async ({ app }) => {
  const kite = {
    date: '2020-02-28',
    description: 'Kite',
    movements: [{ account: 'Tin', amount: -1500 }],
    items: [{ category: 'Kites', amount: -1500, split: { Gran: 1 } }],
  };
  const { page, ledger, start, window, transactions } = await app.start({
    today: '2020-02-29',
    testing: true,
    sample: 30,
    family: {
      participants: [{ name: 'Gran' }],
      accounts: [{ name: 'Tin', kind: 'asset', owners: [1] }],
      categories: [{ name: 'Kites', kind: 'expense' }],
    },
    document: { transactions: [kite] },
    users: [{ name: 'Ben', role: 'viewer', participant: 'Gran' }],
    as: 'Ben',
    at: '#/transactions',
  });
  await expect(start.testingMark).toBeVisible();
  await expect(start.testingMark.getByRole('button', { name: 'Reset' })).toBeHidden();
  await expect(page.getByRole('button', { name: /^Showing: Gran/ })).toBeVisible();
  await expect(window.account('Tin')).toContainText('-15.00');
  await expect(transactions.row('Kite')).toBeVisible();
  expect((await ledger.transactions.list({ criteria: {} })).transactions[0].date).toBe('2020-02-29');
});
