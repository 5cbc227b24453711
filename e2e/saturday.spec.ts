import { localDayOf } from '@lek/domain';
import { expect, FAMILY, test } from './fixtures/app.ts';
import { AccountPage } from './pages/account.ts';
import { EditorPage } from './pages/editor.ts';
import { ItemsPage } from './pages/items.ts';
import { PostsPage } from './pages/posts.ts';
import { SettleUpPage } from './pages/settle-up.ts';
import { SummaryPage } from './pages/summary.ts';
import { TransactionsPage } from './pages/transactions.ts';

const OPENING: Record<string, number> = { 'Joint wallet': 10000, "Son's wallet": 4000 };

test('a Saturday: enter, re-split, reconcile, settle up and post', async ({ app }) => {
  const accounts = FAMILY.accounts.map((account) => ({
    ...account,
    openingBalance: OPENING[account.name] ? { date: localDayOf(Date.now()), amount: OPENING[account.name] } : undefined,
  }));
  const { page } = await app.start({ family: { ...FAMILY, accounts }, at: '#/transactions' });
  const [editor, summary] = [new EditorPage(page), new SummaryPage(page)];

  await test.step('five receipts, with the keyboard alone', async () => {
    await expect(new TransactionsPage(page).rows).toHaveCount(2);
    await page.keyboard.press('n');
    await editor.expectReadyForNext();

    await editor.keyIn('Supermarket', '20', 'joint', 'gro');
    await page.keyboard.press('Shift+Enter');
    await editor.keyIn('Sardines', '', '4', '1', '0');
    await editor.saveByEnter();
    for (const fields of [
      ['Toy shop', '15', 'father', 'toy'],
      ['Bakery', '6.50+2*1.25', 'mother', 'gro'],
      ['Kiosk', '3', 'son', 'toy'],
    ]) {
      await editor.keyIn(...fields, '');
      await editor.saveByEnter();
    }
    await page.keyboard.type('su');
    await expect(page.getByRole('option', { selected: true })).toContainText('Supermarket');
    await editor.keyIn('', '31');
    await editor.saveByEnter();

    await summary.open();
    await summary.expectStandings({ Father: 'owes 2.00', Mother: 'is owed 2.00', Son: 'is square' });
  });

  await test.step('the toy was for Son, and the bread for both parents', async () => {
    const items = new ItemsPage(page);
    await items.open();
    await items.resplit('Toy shop', { Son: 1 });
    await items.resplit('Bakery', { Father: 1, Mother: 1 });
    await items.save();

    // Father: -2.00 + 15.00 - 4.50. Mother: 2.00 + 4.50.
    await summary.open();
    await summary.expectStandings({ Father: 'is owed 8.50', Mother: 'is owed 6.50', Son: 'owes 15.00' });
  });

  await test.step('the joint wallet holds 49.00', async () => {
    const account = new AccountPage(page);
    await account.open('Joint wallet');
    await account.startReconciling({ balance: '49' });
    await account.tick('-20.00', '-31.00', '+100.00');

    await expect(account.difference).toHaveText('0.00');
    await account.finishReconciling();
    await expect(account.lock('-31.00')).toBeVisible();
  });

  await test.step('Son pays his parents back', async () => {
    const settleUp = new SettleUpPage(page);
    await settleUp.open();
    await expect(settleUp.payment('Son', 'Father')).toContainText('8.50');
    await expect(settleUp.payment('Son', 'Mother')).toContainText('6.50');
    await settleUp.record('Son', 'Father');
    await settleUp.record('Son', 'Mother');
    await expect(settleUp.allSquare).toBeVisible();
  });

  await test.step('the week is posted', async () => {
    const posts = new PostsPage(page);
    await posts.open();
    await posts.post(9);

    await summary.open();
    await expect(summary.figures('Groceries')).toHaveText(['-60.00', '-32.00', '-28.00', '0.00']);
    await expect(summary.figures('Toys')).toHaveText(['-18.00', '0.00', '0.00', '-18.00']);
    await expect(summary.figures('Net worth')).toHaveText(['62.00', '18.00', '22.00', '22.00']);
    await expect(summary.figures("Son's wallet")).toHaveText(['22.00', '0.00', '0.00', '22.00']);
    await summary.expectStandings({ Father: 'is square', Mother: 'is square', Son: 'is square' });
  });
});
