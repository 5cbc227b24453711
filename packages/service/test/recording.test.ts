import { refusalFrom } from '@lek/contract';
import { backends, openFamily, paidFrom, parents, transfer } from '@lek/testing';
import { describe, expect, it } from 'vitest';

const sardines = () => paidFrom('Joint wallet').item(-1600, parents).item(-400, { Father: 1 }, 'Groceries', 'Sardines');

describe.each(backends)('recording with $orm on $database', (backend) => {
  it('leaves Father owing for half of his sardines', async () => {
    const ledger = await openFamily(backend);
    const recorded = await ledger.record(sardines().by('Mother'));

    const reopened = await ledger.reopen(backend.orm);
    expect(await reopened.transactions()).toEqual([recorded]);
    expect(await reopened.summary()).toEqual({
      currency: 'USD',
      accounts: { 'Joint wallet': { total: -2000, by: { Father: -1000, Mother: -1000 } } },
      categories: { Groceries: { total: -2000, by: { Father: -1200, Mother: -800 } } },
      wash: { Father: -200, Mother: 200 },
      netWorth: { Father: -1200, Mother: -800 },
    });
  });

  it('stores one transaction for a key sent many times, and none once it is deleted', async () => {
    const ledger = await openFamily(backend);
    const send = () => ledger.client.transactions.create({ ...ledger.draft(sardines()), key: 'once' });
    const replies = await Promise.all([send(), send(), send()]);
    expect(replies.map(({ transaction }) => transaction.id)).toEqual([1, 1, 1]);
    expect(replies.filter(({ revision }) => revision !== null)).toHaveLength(1);

    await ledger.client.transactions.delete({ id: 1, version: 1 });
    expect(await send()).toEqual({ transaction: null, revision: null });
    expect(await ledger.wash()).toEqual({});
    expect((await ledger.record(sardines())).id).toBe(2);
  });

  it('keeps 250, 125, 125 and the weights 2:1:1 when only the description changes', async () => {
    const ledger = await openFamily(backend);
    const first = await ledger.record(paidFrom('Joint wallet').item(-50000, { Father: 2, Mother: 1, Son: 1 }));
    await ledger.client.transactions.update({ ...first, description: 'Tent' });

    expect(await ledger.transactions()).toEqual([{ ...first, description: 'Tent', version: 2 }]);
    expect((await ledger.summary()).netWorth).toEqual({ Father: -25000, Mother: -12500, Son: -12500 });
  });

  it('replaces all the children in an edit, keeps movement ids, and moves the totals to the new month', async () => {
    const ledger = await openFamily(backend);
    const first = await ledger.record(sardines());
    const edit = paidFrom("Son's wallet").moving('Joint wallet', -300).on('2026-02-01').item(-800, { Son: 1 }, 'Toys');
    await ledger.client.transactions.update({ ...ledger.draft(edit), id: first.id, version: 1 });

    const [stored] = await ledger.transactions();
    expect(stored.movements.map(({ id }) => id === first.movements[0].id)).toEqual([false, true]);
    expect(stored.items).toHaveLength(1);
    expect((await ledger.summary({ before: '2026-02-01' })).accounts).toEqual({});
    expect(await ledger.wash()).toEqual({ Father: 150, Mother: 150, Son: -300 });
    expect(await ledger.problems()).toEqual([]);
  });

  it('gives one success and nineteen conflicts when twenty callers save one version', async () => {
    const ledger = await openFamily(backend);
    const first = await ledger.record(sardines());
    const saves = await Promise.allSettled(
      Array.from({ length: 20 }, (_, caller) =>
        ledger.client.transactions.update({ ...first, description: `Caller ${caller}` }),
      ),
    );

    const refusals = saves.filter(({ status }) => status === 'rejected').map(({ reason }) => refusalFrom(reason));
    expect(refusals.map(({ code, details }) => [code, details])).toEqual(
      Array(19).fill([
        'CONFLICT',
        {
          reason: 'changedMeanwhile',
          values: { record: expect.objectContaining({ id: 'theTransaction' }) },
          record: { kind: 'transaction', id: 1 },
        },
      ]),
    );
    const winner = saves.findIndex(({ status }) => status === 'fulfilled');
    expect(await ledger.transactions()).toMatchObject([{ version: 2, description: `Caller ${winner}` }]);
  });

  it('does not count paying back as spending', async () => {
    const ledger = await openFamily(backend);
    await ledger.record(paidFrom("Mother's checking").item(-10000, parents));
    await ledger.record(transfer("Father's checking", "Mother's checking", 5000));
    expect(await ledger.summary()).toMatchObject({ categories: { Groceries: { total: -10000 } } });
    expect(await ledger.wash()).toEqual({});
  });

  it('refuses bad input by its place and cause, and changes nothing', async () => {
    const ledger = await openFamily(backend);
    const good = { ...ledger.draft(sardines()), key: 'key' };
    const withItem = (fields) => ({ items: [good.items[0], { ...good.items[1], ...fields }] });
    const cases = [
      [withItem({ amount: -300 }), 'INVALID', 'movements total -20.00 but items total -19.00', ['items']],
      [{ date: '2026-02-30' }, 'INVALID', '"2026-02-30" is not a calendar date (YYYY-MM-DD)', ['date']],
      [withItem({ amount: -400.5 }), 'INVALID', '-400.5 is not a whole number of minor units', ['items', 1, 'amount']],
      [
        withItem({ amount: -1e14 - 1 }),
        'INVALID',
        'an amount may be at most 10^14 minor units in size',
        ['items', 1, 'amount'],
      ],
      [
        withItem({ split: ledger.weights({ Father: 0 }) }),
        'INVALID',
        'at least one person needs a weight above zero',
        ['items', 1, 'split'],
      ],
      [
        withItem({ split: ledger.weights({ Father: -1 }) }),
        'INVALID',
        'a weight cannot be negative, but one is -1',
        ['items', 1, 'split'],
      ],
      [withItem({ split: { 999: 1 } }), 'NOT_FOUND', 'there is no participant with the id 999', undefined],
      [withItem({ categoryId: 999 }), 'NOT_FOUND', 'there is no category with the id 999', undefined],
      [{ movements: [], items: [] }, 'INVALID', 'a transaction needs a movement or an item', ['movements']],
    ];
    for (const [fault, ...expected] of cases) {
      const refusal = await ledger.client.transactions.create(Object.assign({}, good, fault)).catch(refusalFrom);
      expect([refusal.code, refusal.message, refusal.details.path]).toEqual(expected);
    }
    expect(await ledger.transactions()).toEqual([]);
    await expect(ledger.client.transactions.get({ id: 1 })).rejects.toMatchObject({ code: 'NOT_FOUND', defined: true });
  });

  it('keeps totals exact up to the safe range, and refuses the write that would leave it', async () => {
    const salary = (month, amount) => ({
      date: `2025-${String((month % 12) + 1).padStart(2, '0')}-01`,
      description: 'Windfall',
      movements: [{ account: "Son's wallet", amount }],
      items: [{ category: 'Salary', amount, split: { Son: 1 } }],
    });
    const ledger = await openFamily(backend, {
      transactions: Array.from({ length: 90 }, (_, month) => salary(month, 1e14 - 1)),
    });
    await expect(ledger.import({ lek: 1, currency: 'USD', transactions: [salary(0, 1e14)] })).rejects.toThrow(
      'too large',
    );
    expect((await ledger.summary()).netWorth).toEqual({ Son: 8_999_999_999_999_910 });
    expect((await ledger.summary({ text: 'windfall' })).netWorth).toEqual({ Son: 8_999_999_999_999_910 });
  });

  it('lets a viewer read but not write', async () => {
    const ledger = await openFamily(backend);
    const viewer = ledger.open.client({ name: 'Son', role: 'viewer' });
    await expect(viewer.transactions.create({ ...ledger.draft(sardines()), key: 'key' })).rejects.toMatchObject({
      code: 'FORBIDDEN',
    });
    expect(await viewer.transactions.count({})).toEqual({ count: 0 });
  });
});
