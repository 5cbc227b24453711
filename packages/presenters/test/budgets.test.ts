import { createBudgetHints, createBudgetsPresenter } from '@lek/presenters';
import { paidFrom, parents } from '@lek/testing';
import { describe, expect, it } from 'vitest';
import { openEditor } from './editing.ts';
import { family, loaded, openWindow, soon } from './window.ts';

const GROCERIES = { category: 'Groceries', from: '2025-12', amount: -10000 };
const shopping = (date, amount) => paidFrom('Joint wallet').on(date).item(amount, parents);

async function openBudgets(ledger) {
  const window = await openWindow(ledger.client);
  const budgets = window.show(createBudgetsPresenter(window.session));
  await loaded(budgets.sheet);
  const row = (name = 'Groceries') =>
    budgets.sheet.state
      .getState()
      .data.groups.flatMap(({ rows }) => rows)
      .find(({ category }) => category.name === name);
  const enter = (text, name) => {
    budgets.type(row(name), text);
    return budgets.commit(row(name));
  };
  return { ...window, budgets, row, enter, typed: () => [...budgets.state.getState().typed.values()] };
}

describe('the Budgets screen', () => {
  it('takes amounts without signs, from the month shown on, for whoever is shown', async () => {
    const ledger = await family({ budgets: [GROCERIES] });
    await ledger.record(shopping('2026-01-03', -3000));
    const { session, budgets, row, enter } = await openBudgets(ledger);
    await enter('100+20');
    await enter('900', 'Salary');
    expect(row()).toMatchObject({ planned: 12000, actual: 3000, left: 9000, filled: 0.25 });

    session.showPerson(ledger.participant('Father').id);
    await loaded(budgets.sheet);
    await enter('10');
    expect(row()).toMatchObject({ planned: 1000, actual: 1500, left: -500, filled: 1 });
    expect((await ledger.export()).budgets.map(({ from, amount }) => `${from} ${amount}`)).toEqual([
      '2025-12 -10000',
      '2026-01 -12000',
      '2026-01 90000',
      '2026-01 -1000',
    ]);
  });

  it('adds up a year, with what was carried into it', async () => {
    const ledger = await family({ budgets: [{ ...GROCERIES, carryOver: true }] });
    await ledger.record(shopping('2025-12-03', -4000));
    await ledger.record(shopping('2026-03-03', -500));
    const { budgets, row } = await openBudgets(ledger);
    budgets.show('year');
    await loaded(budgets.sheet);
    expect(row()).toMatchObject({ planned: 120000, carried: 6000, actual: 500, left: 125500 });
  });

  it('keeps what was typed when it is no amount, or when someone else got there first', async () => {
    const ledger = await family();
    const [mine, theirs] = [await openBudgets(ledger), await openBudgets(ledger)];
    await mine.enter('lots');
    expect(mine.typed()).toMatchObject([{ text: 'lots', problem: expect.stringContaining('lots') }]);

    mine.budgets.discard(mine.row());
    mine.budgets.type(mine.row(), '50');
    await theirs.enter('70');
    await expect.poll(() => mine.row().planned, soon).toBe(7000);
    await mine.budgets.commit(mine.row());
    expect(mine.typed()).toMatchObject([{ text: '50', problem: expect.stringContaining('changed in the meantime') }]);
    await mine.budgets.commit(mine.row());
    expect([mine.row().planned, mine.typed()]).toEqual([5000, []]);
  });

  it('proposes amounts, and takes them in one step without overwriting a budget', async () => {
    const ledger = await family({ budgets: [GROCERIES] });
    await ledger.record(shopping('2025-12-03', -4000).item(-1250, parents, 'Toys'));
    const { session, budgets, row } = await openBudgets(ledger);
    await budgets.propose();
    expect([...budgets.state.getState().proposals.values()]).toEqual([4000, 1300]);
    await budgets.accept();
    expect([row().planned, row('Toys').planned]).toEqual([10000, 1300]);
    await session.undo.undo();
    await expect.poll(() => row('Toys').planned, soon).toBeNull();
  });
});

describe("the editor's budget hint", () => {
  it('says what will be left, counting an edited transaction once', async () => {
    const ledger = await family({
      budgets: [
        GROCERIES,
        { ...GROCERIES, participant: 'Father', amount: -2000 },
        { ...GROCERIES, participant: 'Son' },
      ],
    });
    const { id } = await ledger.record(shopping('2026-01-03', -3000));
    const { session, show, editor, type } = await openEditor(ledger, { edit: id });
    const hints = show(createBudgetHints(session, editor));
    await loaded(hints.lines);
    type({ amount: '50' });
    expect(hints.read().map(({ text }) => text)).toEqual([
      'Groceries: 50.00 left in January 2026',
      'Father’s Groceries: 5.00 over budget in January 2026',
    ]);
  });
});
