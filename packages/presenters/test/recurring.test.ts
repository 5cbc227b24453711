import { createForecast, createRecurringPresenter, createSeriesEditor } from '@lek/presenters';
import { paidFrom } from '@lek/testing';
import { describe, expect, it } from 'vitest';
import { family, loaded, openWindow, soon } from './window.ts';

const RENT = {
  start: '2025-12-31',
  every: 1,
  unit: 'month',
  transaction: {
    description: 'Rent',
    movements: [{ account: 'Joint wallet', amount: -1000 }],
    items: [{ category: 'Groceries', amount: -1000, split: { Father: 1 } }],
  },
};
const due = async (ledger, through) =>
  (await ledger.client.recurring.due({ through })).map(({ draft }) => `${draft.date} ${draft.items[0].amount}`);
const firstId = async (ledger) => (await ledger.client.recurring.list({ today: '2026-01-10' }))[0].series.id;

async function openForm(ledger, options, now = new Date(2026, 1, 10, 12)) {
  const window = await openWindow(ledger.client, { now });
  const editor = window.show(createSeriesEditor(window.session, options));
  await expect.poll(() => editor.state.getState().phase, soon).toBe('ready');
  return editor;
}

describe('the form of a series', () => {
  it('repeats a transaction with its split, and keeps its 31st through February', async () => {
    const ledger = await family();
    const { id } = await ledger.record(paidFrom('Joint wallet').on('2026-01-31').item(-900, { Father: 2, Son: 1 }));
    const editor = await openForm(ledger, { repeat: id });
    editor.setSchedule({ unit: 'week' });
    expect(editor.read().schedule.preview[0]).toBe('2026-02-14');
    editor.setSchedule({ unit: 'month' });
    await editor.save();
    expect(await due(ledger, '2026-03-31')).toEqual(['2026-02-28 -900', '2026-03-31 -900']);
    expect((await ledger.export()).recurring[0].transaction.items[0].split).toEqual({ Father: 2, Son: 1 });
  });

  it('says what is wrong beside the field', async () => {
    const editor = await openForm(await family(), {});
    editor.setSchedule({ every: '0' });
    expect(editor.read().schedule.problems).toEqual({ every: expect.stringContaining('from 1 to 1000') });
    editor.setSchedule({ every: '1', end: '2026-01-01' });
    await editor.save();
    expect(editor.read().schedule.problems).toEqual({ end: 'It ends on 2026-01-01, before it starts on 2026-02-10' });
    expect(editor.state.getState()).toMatchObject({ phase: 'ready', refusals: 1 });
  });

  it('saves over a recording made meanwhile, but not silently over an edit', async () => {
    const ledger = await family({ recurring: [RENT] });
    const edit = await firstId(ledger);
    const [mine, theirs] = [await openForm(ledger, { edit }), await openForm(ledger, { edit })];
    await ledger.client.recurring.recordDue({ through: '2026-01-31' });
    mine.fields.setAmount('11');
    await mine.save();
    expect(await due(ledger, '2026-03-31')).toEqual(['2026-02-28 -1100', '2026-03-31 -1100']);
    await theirs.save();
    expect(theirs.state.getState().problem.message).toContain('Someone changed this');
  });

  it('changes one occurrence alone', async () => {
    const ledger = await family({ recurring: [RENT] });
    const editor = await openForm(ledger, { edit: await firstId(ledger), on: '2026-01-31' });
    editor.fields.set({ date: '2026-02-02' });
    editor.fields.setAmount('12');
    await editor.save();
    expect(await due(ledger, '2026-02-28')).toEqual(['2025-12-31 -1000', '2026-02-02 -1200', '2026-02-28 -1000']);
  });
});

describe('what is due', () => {
  it('asks before it catches up on very many', async () => {
    const ledger = await family({ recurring: [{ ...RENT, start: '2023-01-01', unit: 'day' }] });
    const { session, show, notice } = await openWindow(ledger.client);
    const recurring = show(createRecurringPresenter(session));
    expect((await loaded(recurring.agenda)).data.series).toMatchObject([{ dueCount: 1106, farBehind: true }]);
    await recurring.recordDue();
    expect([recurring.state.getState().asking.count, await ledger.transactions()]).toEqual([1106, []]);
    await recurring.answer(true);
    expect(notice()).toBe('Recorded 1,106 transactions');
  });

  it('marks the first day on which an asset goes below zero', async () => {
    const ledger = await family({ recurring: [RENT] });
    await ledger.record(paidFrom('Joint wallet').item(2500, { Father: 1 }, 'Salary'));
    const { session, show } = await openWindow(ledger.client);
    expect((await loaded(show(createForecast(session)))).data.accounts).toMatchObject([
      { shortfall: { date: '2026-02-28', balance: -500 } },
    ]);
  });
});
