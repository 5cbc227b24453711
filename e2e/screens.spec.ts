import { localDayOf } from '@lek/domain';
import { expect, FAMILY, test } from './fixtures/app.ts';
import { AccountPage } from './pages/account.ts';
import { CategoryPage } from './pages/category.ts';
import { FamilyPage } from './pages/family.ts';
import { HistoryPage } from './pages/history.ts';
import { ItemsPage } from './pages/items.ts';
import { OverviewPage } from './pages/overview.ts';
import { PostsPage } from './pages/posts.ts';
import { SettleUpPage } from './pages/settle-up.ts';
import { AppWindow } from './pages/window.ts';

/** Groceries from the first account, split as it is owned. */
async function buy(ledger, description, cents) {
  const { accounts, categories } = await ledger.family.get();
  await ledger.transactions.create({
    key: description,
    date: localDayOf(Date.now()),
    description,
    movements: [{ accountId: accounts[0].id, amount: -cents }],
    items: [{ categoryId: categories[0].id, amount: -cents, split: accounts[0].owners }],
  });
}

test('a re-split shows on every screen, and History undoes what it still can', async ({ app }) => {
  const { page, ledger } = await app.start({ family: FAMILY });
  await buy(ledger, 'Sardines', 400);
  await buy(ledger, 'Bread', 1600);

  const items = new ItemsPage(page);
  await items.open();
  await items.resplit('Sardines', { Father: 1 });
  await items.recategorise('Bread', 'Toys');
  await buy(ledger, 'Milk', 200);
  await expect(items.rows).toHaveCount(3);
  await expect(items.split('Sardines')).toHaveText('Father');
  await items.save();

  const overview = new OverviewPage(page);
  await overview.open();
  await expect(overview.card('Father')).toContainText('owes 2.00Net worth-$13.00');
  await overview.spending.getByRole('link', { name: '6.00', exact: true }).click();
  await expect(new CategoryPage(page).totals).toHaveText(['-6.00', '-5.00', '-1.00']);

  await page.goBack();
  const chart = page.getByRole('region', { name: 'Income and spending' });
  await chart.getByRole('application').hover();
  await expect(chart.getByText('22.00')).toBeVisible();
  await chart.getByRole('application').click();
  await expect(page).toHaveURL(/#\/summary\?from=.*-01&to=/);

  const settleUp = new SettleUpPage(page);
  await settleUp.open();
  const payment = settleUp.payment('Father', 'Mother');
  await settleUp.chooseAccounts(payment, "Father's checking", 'Joint wallet');
  await expect(payment).toContainText('moving 4.00 clears 2.00');
  await settleUp.record('Father', 'Mother');

  const account = new AccountPage(page);
  await account.open('Joint wallet');
  await account.startReconciling({ balance: '-20.50' });
  await account.tick('Sardines', 'Bread');
  await account.finishReconciling({ adjustment: '-0.50' });
  await expect(account.lock('Bread')).toBeVisible();
  await expect(account.balance).toHaveText('-$18.50');

  const posts = new PostsPage(page);
  await posts.open();
  await expect(posts.outcome('Mother')).toHaveText(['-9.25', '-9.25', 'is square']);
  await posts.post(5);
  await posts.reopenLast();

  const history = new HistoryPage(page);
  await history.open();
  await history.unfold('Changed 2 items');
  await expect(history.fact('Debts')).toHaveText(['–', 'Father owes 2.00, Mother is owed 2.00']);
  await history.undo('Changed 2 items');
  await expect(history.entry('Changed 2 items').getByRole('alert')).toContainText('cannot be undone now');
  await history.undo('Recorded a payment');
  await overview.open();
  await expect(overview.card('Father')).toContainText('owes 2.00');
});

test('the family’s grids keep the cursor through a live change, and ask before work is lost', async ({ app }) => {
  const { page, ledger } = await app.start({ family: FAMILY, seed: (client) => buy(client, 'Bread', 1000) });
  const [family, window] = [new FamilyPage(page), new AppWindow(page)];
  await family.open('Accounts');
  await family.nameField("Son's wallet").fill('<b>Tom');
  await ledger.family.save({ accounts: [{ ...(await ledger.family.get()).accounts[1], name: 'Current' }] });
  await expect(family.row('Current')).toBeVisible();
  await page.keyboard.type(' & Ann</b>');

  await family.addAccount('Savings', { Father: 1, Mother: 1 }, '1,000');
  await family.delete('Joint wallet');
  await family.saveButton.click();
  await family.row('Joint wallet').getByRole('button', { name: 'Archive instead' }).click();

  await window.account('Current').click();
  await expect(page.getByRole('dialog')).toBeVisible();
  await page.keyboard.press('Escape');
  await family.save();
  await expect(window.account('<b>Tom & Ann</b>')).toBeVisible();
  await expect(window.account('Savings')).toContainText('1,000.00');

  await family.open('Ownership');
  await family.changeOwners('Savings', { Father: 3, Mother: 2 }, 'owed');
  await family.save();
  const overview = new OverviewPage(page);
  await overview.open();
  await expect(overview.card('Father')).toContainText('owes 100.00Net worth$495.00');
});
