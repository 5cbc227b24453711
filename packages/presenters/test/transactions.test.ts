import { createTransactionsPresenter, PAGE_ROWS, rowOf } from '@lek/presenters';
import { paidFrom, parents, transfer } from '@lek/testing';
import { describe, expect, it } from 'vitest';
import { soon, family, loaded, openWindow } from './window.ts';

async function openList(ledger, at = '#/transactions') {
  const window = await openWindow(ledger.client, { at });
  const { list, count } = window.show(createTransactionsPresenter(window.session));
  const descriptions = async () => [...(await loaded(list.pager)).rows.values()].map((row) => row.description);
  return { ...window, list, count, descriptions };
}

describe('the list of transactions', () => {
  it('starts with the unposted, and follows the criteria and the person shown', async () => {
    const ledger = await family();
    await ledger.record(paidFrom('Joint wallet').called('Café').item(-300, parents));
    await ledger.client.posts.create({ through: '2026-01-10' });
    await ledger.record(paidFrom("Son's wallet").called('Kite').item(-500, { Son: 1 }, 'Toys'));
    const { session, descriptions, count } = await openList(ledger);

    expect(await descriptions()).toEqual(['Kite']);
    session.navigation.setCriteria({});
    expect([await descriptions(), (await loaded(count)).data]).toEqual([['Kite', 'Café'], 2]);
    session.navigation.setCriteria({ text: 'cafe' });
    expect(await descriptions()).toEqual(['Café']);
    session.showPerson(ledger.participant('Son').id);
    expect(await descriptions()).toEqual([]);
  });

  it('deletes without asking, and undoes that', async () => {
    const ledger = await family();
    const transaction = await ledger.record(paidFrom('Joint wallet').item(-300, parents));
    const { session, list, descriptions } = await openList(ledger);
    await list.remove(transaction);
    await expect.poll(descriptions, soon).toEqual([]);
    session.notices.state.getState().notice.action.run();
    await expect.poll(descriptions, soon).toEqual(['Supermarket']);
  });

  it('holds only the rows near the view, with none lost or doubled when one is added above', async () => {
    const total = 600;
    const transactions = Array.from({ length: total }, (_, index) => ({
      date: '2026-01-03',
      description: `Receipt ${index + 1}`,
      movements: [{ account: 'Joint wallet', amount: -100 }],
      items: [{ category: 'Groceries', amount: -100, split: parents }],
    }));
    const ledger = await family({ transactions });
    const { pager } = (await openList(ledger)).list;
    async function scrollThrough(places) {
      for (const place of places) {
        pager.show(place, place + 20);
        expect((await loaded(pager)).rows.size).toBeLessThanOrEqual(8 * PAGE_ROWS);
      }
    }
    const down = Array.from({ length: total / 20 }, (_, step) => step * 20);
    expect((await loaded(pager)).rows.size).toBe(PAGE_ROWS);
    await scrollThrough(down);
    expect(pager.state.getState()).toMatchObject({ count: total });
    expect(pager.state.getState().rows.has(0)).toBe(false);

    await ledger.record(paidFrom('Joint wallet').on('2026-01-09').item(-100, parents));
    await scrollThrough(down.toReversed());
    for (const place of down) {
      await scrollThrough([place]);
      const ids = Array.from({ length: 21 }, (_, offset) => pager.state.getState().rows.get(place + offset).id);
      expect(ids).toEqual(ids.map((_, offset) => total + 1 - place - offset));
    }
  });
});

describe('a row', () => {
  it('shows the part that the criteria ask about', async () => {
    const ledger = await family();
    const receipt = await ledger.record(paidFrom('Joint wallet').item(-1600, parents).item(-400, { Son: 1 }, 'Toys'));
    const row = (...narrowing) => rowOf(receipt, ledger.family, ...narrowing);
    expect(row()).toMatchObject({ categories: 'Groceries, Toys', amount: -2000, whole: null });
    expect(row({ categoryId: ledger.category('Toys').id })).toMatchObject({ amount: -400, whole: -2000 });
    expect(row({}, ledger.participant('Father').id)).toMatchObject({ amount: -800, whole: -2000 });
  });

  it('shows a transfer by its size', async () => {
    const ledger = await family();
    const row = rowOf(await ledger.record(transfer('Joint wallet', "Son's wallet", 500)), ledger.family);
    expect(row).toMatchObject({ accounts: "Joint wallet to Son's wallet", amount: 500, isFlow: false });
  });
});
