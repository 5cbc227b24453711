import { backends, openFamily, paidFrom, parents, transfer } from '@lek/testing';
import { describe, expect, it } from 'vitest';

const moved = (date, description, ...amounts) => ({
  date,
  description,
  movements: amounts.map((amount) => ({ account: 'Joint wallet', amount })),
  items: [{ category: 'Groceries', amount: amounts.reduce((sum, amount) => sum + amount), split: parents }],
});

const transactions = [
  moved('2025-10-31', 'Rare', 10000),
  moved('2026-01-15', 'Usual', -200),
  moved('2025-12-01', 'Usual', -1000),
  moved('2026-01-15', 'Rare', -40, -20),
  moved('2026-01-15', 'Usual', -8),
  moved('2026-01-02', 'Usual', -600),
];

const tick = (ledger, transaction, ticked = true, position = 0) =>
  ledger.client.accounts.tick({
    movements: [{ transactionId: transaction.id, id: transaction.movements[position].id }],
    ticked,
  });

describe.each(backends)('an account with $orm on $database', (backend) => {
  it('has running balances that are right on every page, under any criteria and for one person', async () => {
    const ledger = await openFamily(backend, { transactions });
    const lines = async (request) => {
      const found = [];
      for (let after; after !== null;) {
        const page = await ledger.client.accounts.register({
          accountId: ledger.account('Joint wallet').id,
          after,
          ...request,
        });
        found.push(...page.rows.map(({ amount, balance }) => [amount, balance]));
        after = page.next;
      }
      return found;
    };
    const all = [
      [-8, 8132],
      [-20, 8140],
      [-40, 8160],
      [-200, 8200],
      [-600, 8400],
      [-1000, 9000],
      [10000, 10000],
    ];
    expect(await lines({ limit: 100 })).toEqual(all);
    expect(await lines({ limit: 1 })).toEqual(all);
    expect(await lines({ criteria: { text: 'rare' } })).toEqual([
      [-20, 8140],
      [-40, 8160],
      [10000, 10000],
    ]);
    expect(await lines({ criteria: { text: 'rare' }, participantId: ledger.participant('Mother').id })).toEqual([
      [-10, 4070],
      [-20, 4080],
      [5000, 5000],
    ]);
    expect(
      await lines({ criteria: { numbers: { from: 2, to: 2 } }, participantId: ledger.participant('Son').id }),
    ).toEqual([[0, 0]]);
  });

  it("is reconciled, posted or not, when its ticks up to the statement's date come to its balance", async () => {
    const ledger = await openFamily(backend);
    const pay = await ledger.record(paidFrom('Joint wallet').on('2026-01-01').item(5000, parents, 'Salary'));
    const missed = await ledger.record(paidFrom('Joint wallet').on('2026-01-02').item(-300, parents));
    const later = await ledger.record(paidFrom('Joint wallet').on('2026-02-02').item(-70, parents));
    await ledger.client.posts.create({ through: '2026-01-31' });
    await tick(ledger, pay);
    await tick(ledger, later);

    const statement = { accountId: ledger.account('Joint wallet').id, through: '2026-01-31' };
    expect(await ledger.client.accounts.cleared(statement)).toEqual({ balance: 5000 });
    await expect(ledger.client.accounts.reconcile({ ...statement, balance: 4700 })).rejects.toThrow(
      'come to 50.00, but the statement says 47.00',
    );
    expect(await ledger.client.accounts.reconcile({ ...statement, balance: 5000 })).toMatchObject({ reconciled: 1 });

    const reopened = await ledger.reopen(backend.orm);
    expect((await reopened.transactions()).map(({ movements }) => movements[0].tick)).toEqual([
      'ticked',
      'open',
      'reconciled',
    ]);
    const { rows } = await reopened.client.accounts.register({ ...statement, unreconciledOnly: true });
    expect(rows.map(({ transaction }) => transaction.id)).toEqual([later.id, missed.id]);
  });

  it('records a leftover difference as an adjustment that creates no debt, and undoes it in one step', async () => {
    const ledger = await openFamily(backend);
    await tick(ledger, await ledger.record(paidFrom('Joint wallet').item(5000, parents, 'Salary')));
    const statement = { accountId: ledger.account('Joint wallet').id, through: '2026-01-31' };
    const { revision } = await ledger.client.accounts.reconcile({ ...statement, balance: 4967, adjustment: -33 });
    expect(await ledger.client.accounts.cleared(statement)).toEqual({ balance: 4967 });
    expect(await ledger.wash()).toEqual({});

    await ledger.client.history.revert({ revision });
    expect(await ledger.transactions()).toMatchObject([{ id: 1, movements: [{ tick: 'ticked' }] }]);
  });

  it('protects a transfer whose other side is reconciled, until that side is unticked', async () => {
    const ledger = await openFamily(backend);
    await tick(ledger, await ledger.record(transfer("Father's checking", "Mother's checking", 900)), true, 1);
    await ledger.client.accounts.reconcile({
      accountId: ledger.account("Mother's checking").id,
      through: '2026-01-31',
      balance: 900,
    });

    const [stored] = await ledger.transactions();
    const locked = { code: 'LOCKED', message: expect.stringContaining(`reconciled in "Mother's checking"`) };
    await expect(ledger.client.transactions.delete(stored)).rejects.toMatchObject(locked);
    await expect(ledger.client.transactions.update({ ...stored, date: '2026-02-03' })).rejects.toMatchObject(locked);
    const smaller = ledger.draft(transfer("Father's checking", "Mother's checking", 800));
    await expect(ledger.client.transactions.update({ ...stored, ...smaller })).rejects.toMatchObject(locked);
    await ledger.client.transactions.update({ ...stored, description: 'Lunch money' });

    await tick(ledger, stored, false, 1);
    await ledger.client.transactions.delete((await ledger.transactions())[0]);
    expect(await ledger.transactions()).toEqual([]);
  });
});
