import { changePageCount, createHistoryPresenter } from '@lek/presenters';
import { paidFrom, parents } from '@lek/testing';
import { describe, expect, it } from 'vitest';
import { family, loaded, openWindow, soon } from './window.ts';

async function openHistory() {
  const ledger = await family();
  const { id, version } = await ledger.record(
    paidFrom('Joint wallet').item(-1600, parents).item(-400, parents, 'Groceries', 'Sardines'),
  );
  await ledger.client.items.change({
    changes: [{ transactionId: id, version, position: 1, split: ledger.weights({ Father: 1 }) }],
  });
  const { session, show } = await openWindow(ledger.client, { at: '#/history' });
  const history = show(createHistoryPresenter(session));
  return { ledger, session, history, entries: [...(await loaded(history.entries)).rows.values()] };
}

describe('history', () => {
  it('says in plain words what differs', async () => {
    const { history, entries } = await openHistory();
    history.toggle(entries[0]);
    expect((await loaded(history.changes)).data.changes).toEqual([
      {
        title: 'Transaction 1 “Supermarket”',
        action: 'Changed',
        facts: [
          {
            label: 'Item 2',
            before: 'Sardines (Groceries) -4.00 for Father & Mother',
            after: 'Sardines (Groceries) -4.00 for Father',
          },
          { label: 'Debts', before: undefined, after: 'Father owes 2.00, Mother is owed 2.00' },
        ],
      },
    ]);
  });

  it('adds the share of the person being shown', async () => {
    const { ledger, session, history, entries } = await openHistory();
    history.toggle(entries[1]);
    session.showPerson(ledger.participant('Mother').id);
    const [{ facts }] = (await loaded(history.changes)).data.changes;
    expect(facts).toContainEqual({
      label: 'Account',
      before: undefined,
      after: 'Joint wallet -20.00 (Mother’s share -10.00)',
    });
  });

  it('loads a large write a page at a time', async () => {
    const { history, entries } = await openHistory();
    history.showPage(entries[2], 2);
    const page = (await loaded(history.changes)).data;
    expect([changePageCount(entries[2], page), page.changes.length]).toEqual([2, 2]);
  });

  it('undoes anyone’s write, unless a later one is in the way', async () => {
    const { ledger, history, entries } = await openHistory();
    await history.undo(entries[1]);
    expect([history.state.getState().undoing, history.reverting.state.getState().problem.code]).toEqual([
      entries[1].revision,
      'CONFLICT',
    ]);
    await history.undo(entries[0]);
    expect(await ledger.wash()).toEqual({});
    await expect.poll(() => history.entries.state.getState().rows.get(0).label, soon).toBe('Undid: Changed an item');
  });
});
