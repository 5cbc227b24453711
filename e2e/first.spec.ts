import { expect, FAMILY, test } from './fixtures/app.ts';

test('Father owes for half of his sardines, until he pays', async ({ app }) => {
  const { editor, summary, settleUp, window } = await app.start({ family: FAMILY, today: '2026-03-07' });

  await editor.enter({
    description: 'Supermarket',
    amount: '20',
    account: 'Joint wallet',
    category: 'Groceries',
    apart: [{ description: 'Sardines', amount: '4', split: { Father: 1 } }],
  });
  await expect(window.account('Joint wallet')).toContainText('-20.00');
  await summary.open();
  await summary.expectStandings({ Father: 'owes 2.00', Mother: 'is owed 2.00' });

  await settleUp.open();
  await settleUp.record('Father', 'Mother');
  await expect(settleUp.allSquare).toBeVisible();
});
