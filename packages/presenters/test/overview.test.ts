import { chosenRoute, createOverviewPresenter, createSettleUpPresenter, flowsOf, standingsOf } from '@lek/presenters';
import { paidFrom, parents } from '@lek/testing';
import { describe, expect, it } from 'vitest';
import { family, loaded, openWindow, soon } from './window.ts';

const sardines = () => paidFrom('Joint wallet').item(-1600, parents).item(-400, { Father: 1 });

describe('the overview', () => {
  async function openOverview(...receipts) {
    const ledger = await family();
    for (const receipt of receipts) await ledger.record(receipt);
    const { session, show } = await openWindow(ledger.client, { at: '#/overview' });
    return { ledger, session, overview: show(createOverviewPresenter(session)) };
  }
  const pay = (date) => paidFrom("Mother's checking").on(date).item(300000, parents, 'Salary');
  const toy = () => paidFrom("Son's wallet").item(-500, { Son: 1 }, 'Toys');

  it('carries earlier years into twelve months of net worth', async () => {
    const { overview } = await openOverview(pay('2023-05-01'), pay('2025-11-01'), sardines(), toy());
    const year = (await loaded(overview.year)).data;
    expect(year.months.map(({ month }) => month).join()).toMatch(/^2025-02,(.{8}){10}2026-01$/);
    expect(year).toMatchObject({ netWorth: 597500, growth: 297500, spent: 2500 });
    expect(year.categories).toMatchObject([
      { name: 'Groceries', amount: 2000, fraction: 1 },
      { name: 'Toys', amount: 500, fraction: 0.25 },
    ]);
    expect(flowsOf(year.months[9].report, null)).toEqual({ income: 300000, spending: 0, leftOver: 300000 });
  });

  it('runs from a young ledger’s first month to a quiet this one', async () => {
    const { overview } = await openOverview(pay('2025-11-01'));
    const year = (await loaded(overview.year)).data;
    expect(year.months.map(({ month }) => month)).toEqual(['2025-11', '2025-12', '2026-01']);
    expect(year).toMatchObject({ netWorth: 300000, growth: 0, spent: 0, categories: [] });
  });

  it('shows one person’s share, and follows what others record', async () => {
    const { ledger, session, overview } = await openOverview(sardines(), toy());
    session.showPerson(ledger.participant('Father').id);
    expect((await loaded(overview.year)).data).toMatchObject({ netWorth: -1200, categories: [{ amount: 1200 }] });
    expect((await loaded(overview.unposted)).data).toMatchObject({ count: 1, latest: [{ id: 1 }] });
    const { balances, family: records, personId } = session.state.getState();
    expect(standingsOf(balances, records, personId)).toMatchObject([{ netWorth: -1200, wash: -200 }]);

    await ledger.record(sardines());
    await expect.poll(() => overview.year.state.getState().data.spent, soon).toBe(2400);
  });
});

describe('settling up', () => {
  async function openSettleUp(receipt = sardines()) {
    const ledger = await family();
    await ledger.record(receipt);
    const { session, show, notice } = await openWindow(ledger.client, { at: '#/settle' });
    const settleUp = show(createSettleUpPresenter(session));
    return { ledger, session, notice, settleUp, payments: (await loaded(settleUp.payments)).data };
  }

  it('records a payment between their own accounts once, however often it is clicked', async () => {
    const {
      ledger,
      notice,
      settleUp,
      payments: [payment],
    } = await openSettleUp();
    expect(chosenRoute(payment, settleUp.state.getState())).toMatchObject({
      label: "From Father's checking to Mother's checking",
      explanation: undefined,
    });
    await Promise.all([settleUp.record(payment), settleUp.record(payment)]);
    await settleUp.record(payment);
    expect([await ledger.wash(), (await ledger.transactions()).length]).toEqual([{}, 2]);
    expect([notice(), (await loaded(settleUp.payments)).data]).toEqual(['Recorded: Father pays Mother 2.00', []]);
  });

  it('explains why twice as much goes into a shared account', async () => {
    const {
      ledger,
      settleUp,
      payments: [payment],
    } = await openSettleUp();
    const route = payment.routes.find(({ label }) => label === "From Father's checking to Joint wallet");
    expect(route.explanation).toBe(
      'Joint wallet is shared, so moving 4.00 clears 2.00. The other 2.00 does not change hands.',
    );
    settleUp.chooseRoute(payment, route.id);
    settleUp.setDate('yesterday');
    await settleUp.record(payment);
    expect((await ledger.transactions())[0]).toMatchObject({
      date: '2026-01-09',
      movements: [{ amount: -400 }, { amount: 400 }],
    });
  });

  it('asks for a date that it can read', async () => {
    const { ledger, settleUp, payments } = await openSettleUp();
    settleUp.setDate('');
    await settleUp.record(payments[0]);
    expect([settleUp.state.getState().dateProblem, (await ledger.transactions()).length]).toEqual([
      'Give the day of the payment',
      1,
    ]);
  });

  it('offers no accounts to someone who has none, and leaves out the payments of others', async () => {
    const { ledger, session, settleUp, payments } = await openSettleUp(
      paidFrom("Son's wallet").item(-500, { Daughter: 1 }),
    );
    expect(payments).toMatchObject([{ label: 'Daughter pays Son', routes: [] }]);
    session.showPerson(ledger.participant('Mother').id);
    expect((await loaded(settleUp.payments)).data).toEqual([]);
  });
});
