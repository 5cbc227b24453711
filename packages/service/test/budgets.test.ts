import { backends, openEmpty, openFamily, paidFrom, parents } from '@lek/testing';
import { describe, expect, it } from 'vitest';

const figures = async (ledger, from, to, who) => {
  const lines = await ledger.client.budgets.report({
    from,
    to,
    participantId: who ? ledger.participant(who).id : null,
  });
  return lines[0].months.map(({ planned, carried, actual, left }) => [planned, carried, actual, left]);
};
const spend = (ledger, date, amount) => ledger.record(paidFrom('Joint wallet').on(date).item(amount, parents));

describe.each(backends)('budgets with $orm on $database', (backend) => {
  it("holds a person's budget against what they bear, whoever paid", async () => {
    const budgets = [
      { category: 'Groceries', participant: 'Father', from: '2025-01', amount: -30000 },
      { category: 'Groceries', from: '2025-01', amount: -50000 },
    ];
    const ledger = await openFamily(backend, { budgets });
    await ledger.record(paidFrom("Mother's checking").item(-1600, parents).item(-400, { Father: 1 }));
    expect(await figures(ledger, '2026-01', '2026-01', 'Father')).toEqual([[-30000, 0, -1200, -28800]]);
    expect(await figures(ledger, '2026-01', '2026-01', 'Mother')).toEqual([[null, 0, -800, null]]);
    expect(await figures(ledger, '2026-01', '2026-01')).toEqual([[-50000, 0, -2000, -48000]]);
  });

  it('holds until changed, carries over what is left or overspent, and is rebuilt from its document', async () => {
    const budgets = [
      { category: 'Groceries', from: '2025-11', amount: -100, carryOver: true },
      { category: 'Groceries', from: '2026-02', amount: -200 },
      { category: 'Groceries', from: '2026-04', amount: null },
    ];
    const ledger = await openFamily(backend, { budgets });
    await spend(ledger, '2025-11-30', -40);
    await spend(ledger, '2026-01-01', -300);
    expect(await figures(ledger, '2026-01', '2026-04')).toEqual([
      [-100, -160, -300, 40],
      [-200, 40, 0, -160],
      [-200, 0, 0, -200],
      [null, 0, 0, null],
    ]);
    const copy = await openEmpty(backend);
    await copy.import(await ledger.export());
    await copy.import(await ledger.export());
    expect((await copy.export()).budgets).toEqual(budgets);
  });

  it('refuses a stale edit, a viewer and the deletion of its category, and can be undone', async () => {
    const ledger = await openFamily(backend);
    const { client } = ledger;
    const budget = { categoryId: ledger.category('Groceries').id, from: '2026-01', amount: -100 };
    await client.budgets.set({ budgets: [budget] });
    await expect(client.budgets.set({ budgets: [budget] })).rejects.toMatchObject({ code: 'CONFLICT' });
    await expect(
      ledger.open.client({ name: 'Son', role: 'viewer' }).budgets.set({ budgets: [] }),
    ).rejects.toMatchObject({ code: 'FORBIDDEN' });
    const remove = { categories: [ledger.category('Groceries')] };
    await expect(client.family.save({ remove })).rejects.toThrow('a budget refers to it');

    const [{ budgets }] = await client.budgets.report({ from: '2026-01', to: '2026-01' });
    const { revision } = await client.budgets.set({ budgets: [{ ...budget, amount: null, replaces: budgets[0] }] });
    expect(await client.budgets.report({ from: '2026-01', to: '2026-01' })).toEqual([]);
    await client.history.revert({ revision });
    expect(await figures(ledger, '2026-01', '2026-01')).toEqual([[-100, 0, 0, -100]]);
  });

  it('proposes the average of the past twelve months, or of as many as the ledger has', async () => {
    const ledger = await openFamily(backend);
    await spend(ledger, '2025-10-05', -30000);
    await spend(ledger, '2025-12-05', -30050);
    await spend(ledger, '2026-01-05', -60000);
    const proposed = async (month, participantId) =>
      (await ledger.client.budgets.propose({ month, participantId })).map(({ amount }) => amount);
    expect(await proposed('2026-01')).toEqual([-20100]);
    expect(await proposed('2026-01', ledger.participant('Father').id)).toEqual([-10100]);
    expect(await proposed('2027-01')).toEqual([-5000]);
  });
});
