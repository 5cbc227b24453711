import { createCategoryPresenter, createItemsPresenter, hashOf, links, opensGroup } from '@lek/presenters';
import { paidFrom, parents } from '@lek/testing';
import { describe, expect, it } from 'vitest';
import { family, loaded, openWindow } from './window.ts';

async function openItems() {
  const ledger = await family();
  const shop = await ledger.record(
    paidFrom('Joint wallet').item(-1600, parents, 'Groceries', 'Food').item(-400, parents, 'Groceries', 'Sardines'),
  );
  await ledger.record(paidFrom('Joint wallet').on('2026-01-08').item(-600, parents, 'Groceries', 'Beer'));
  await ledger.record(paidFrom("Son's wallet").on('2026-01-05').item(-500, { Son: 1 }, 'Toys', 'Kite'));
  const { session, show } = await openWindow(ledger.client, { at: '#/items' });
  const items = show(createItemsPresenter(session));
  const rows = async () => [...(await loaded(items.list)).rows.values()];
  const row = async (name) => (await rows()).find(({ description }) => description === name);
  return { ledger, session, items, shop, rows, row, father: ledger.weights({ Father: 1 }) };
}

describe('items', () => {
  it('are grouped by split or by category', async () => {
    const { items, rows } = await openItems();
    const headings = async () =>
      (await rows()).filter((row, index, all) => opensGroup(row, all[index - 1], items.order())).length;
    expect(await headings()).toBe(2);
    items.setOrder('newest');
    expect([await headings(), (await rows()).map(({ description }) => description)]).toEqual([
      0,
      ['Beer', 'Kite', 'Food', 'Sardines'],
    ]);
  });

  it('are re-split as one batch, which is one step to undo', async () => {
    const { ledger, session, items, row, father } = await openItems();
    items.change(await row('Sardines'), { split: father });
    items.change(await row('Beer'), { split: father });
    expect(session.navigation.hasUnsavedWork()).toBe(true);
    await items.save();
    expect([await ledger.wash(), session.navigation.hasUnsavedWork()]).toEqual([{ Father: -500, Mother: 500 }, false]);
    await session.undo.undo();
    expect(await ledger.wash()).toEqual({});
  });

  it('count no change where a row is put back as it was', async () => {
    const { ledger, items, row, father } = await openItems();
    items.change(await row('Beer'), { split: father });
    items.change(await row('Beer'), { split: ledger.weights({ Father: 50, Mother: 50 }) });
    expect(items.state.getState().edits.size).toBe(0);
  });

  it('are selected by range or all at once, but never when posted', async () => {
    const { ledger, session, items, rows } = await openItems();
    await ledger.client.posts.create({ through: '2026-01-04' });
    session.navigation.setParams({ posts: 'all', order: 'newest' });
    await rows();
    items.select(1, true);
    items.select(3, true, true);
    expect(items.state.getState().selected.size).toBe(1);
    await items.selectAll();
    items.changeSelected({ categoryId: ledger.category('Allowance').id });
    await items.save();
    expect((await rows()).map(({ categoryId }) => categoryId)).toEqual(
      ['Allowance', 'Allowance', 'Groceries', 'Groceries'].map((name) => ledger.category(name).id),
    );
  });

  it('keep a refused batch, and follow an item that someone else has moved', async () => {
    const { ledger, items, shop, row, father } = await openItems();
    items.change(await row('Sardines'), { split: father });
    items.change(await row('Beer'), { split: father });
    await ledger.client.transactions.update({ ...shop, items: shop.items.toReversed() });
    await items.save();
    expect(items.saving.state.getState().problem.message).toContain('"Supermarket"');
    expect(items.state.getState().clashes).toMatchObject([{ now: { description: 'Sardines', position: 0 } }]);
    expect(await ledger.wash()).toEqual({});

    items.resolveClashes('mine');
    await items.save();
    expect(await ledger.wash()).toEqual({ Father: -500, Mother: 500 });
  });

  it('leave out a row that was posted meanwhile, and save the rest', async () => {
    const { ledger, items, row, father } = await openItems();
    items.change(await row('Sardines'), { split: father });
    items.change(await row('Beer'), { split: father });
    await ledger.client.posts.create({ through: '2026-01-04' });
    await items.save();
    expect(items.saving.state.getState().problem).toMatchObject({ code: 'LOCKED', record: { id: 1 } });
    items.resolveClashes('mine');
    await items.save();
    expect(await ledger.wash()).toEqual({ Father: -300, Mother: 300 });
  });
});

describe('a category', () => {
  it('totals its period by person, under a trend that reaches further back', async () => {
    const ledger = await family();
    await ledger.record(paidFrom('Joint wallet').on('2025-11-20').item(-1000, parents));
    await ledger.record(
      paidFrom('Joint wallet').item(-1600, parents).item(-400, { Father: 1 }).item(-900, { Son: 1 }, 'Toys'),
    );
    const { id } = ledger.category('Groceries');
    const at = hashOf(links.category(id, { dates: { from: '2026-01-01', to: '2026-01-31' } }));
    const { session, show } = await openWindow(ledger.client, { at });
    const category = show(createCategoryPresenter(session, id));

    const { people, by, total, trend } = (await loaded(category.totals)).data;
    expect([people.map(({ name }) => name), by, total]).toEqual([
      ['Father', 'Mother'],
      ledger.weights({ Father: -1200, Mother: -800 }),
      -2000,
    ]);
    expect(trend.map((point) => [point.month, point.total])).toEqual([
      ['2025-11', 1000],
      ['2025-12', 0],
      ['2026-01', 2000],
    ]);
    expect((await loaded(category.items)).count).toBe(2);

    session.showPerson(ledger.participant('Mother').id);
    expect([(await loaded(category.totals)).data.total, (await loaded(category.items)).count]).toEqual([-800, 1]);
  });
});
