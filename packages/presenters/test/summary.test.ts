import { createSummaryPresenter, inMonth } from '@lek/presenters';
import { paidFrom, parents } from '@lek/testing';
import { describe, expect, it } from 'vitest';
import { family, loaded, openWindow } from './window.ts';

async function openSummary(at) {
  const ledger = await family();
  await ledger.record(paidFrom("Mother's checking").on('2025-10-01').item(300000, parents, 'Salary'));
  await ledger.record(paidFrom('Joint wallet').on('2025-11-05').item(-1600, parents).item(-400, { Father: 1 }));
  await ledger.record(paidFrom("Son's wallet").on('2026-01-03').item(-2500, { Son: 1 }, 'Toys'));
  const { session, show } = await openWindow(ledger.client, { at });
  return { ledger, session, summary: show(createSummaryPresenter(session)) };
}

const figures = ({ lines }) => lines.map(({ name, total }) => [name, total]);

describe('the summary', () => {
  it('sorts categories into income and spending, largest first', async () => {
    const { ledger, summary } = await openSummary('#/summary');
    const { report, areBalances } = (await loaded(summary.totals)).data;
    expect([figures(report.income), figures(report.expense), areBalances]).toEqual([
      [['Salary', 300000]],
      [
        ['Toys', -2500],
        ['Groceries', -2000],
      ],
      true,
    ]);
    expect(report.wash).toEqual(ledger.weights({ Father: 149800, Mother: -149800 }));
  });

  it('narrows to one person’s share', async () => {
    const { ledger, session, summary } = await openSummary('#/summary');
    session.showPerson(ledger.participant('Son').id);
    const { report } = (await loaded(summary.totals)).data;
    expect([report.people.map(({ name }) => name), figures(report.expense)]).toEqual([['Son'], [['Toys', -2500]]]);
  });

  it('carries net worth in from before the period, and through a quiet month', async () => {
    const { ledger, summary } = await openSummary('#/summary?from=2025-11-01&view=charts');
    const father = ledger.participant('Father').id;
    expect((await loaded(summary.months)).data.map(({ month, netWorth }) => [month, netWorth[father]])).toEqual([
      ['2025-11', 148800],
      ['2025-12', 148800],
      ['2026-01', 148800],
    ]);
  });

  it('links a month to no more days than were asked for', () => {
    expect(inMonth({ dates: { from: '2025-11-10' }, before: '2026-01-01' }, '2025-11').dates).toEqual({
      from: '2025-11-10',
      to: '2025-11-30',
    });
  });
});
