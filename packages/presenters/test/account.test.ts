import {
  accountHeading,
  createAccountPresenter,
  createReconcilePresenter,
  hashOf,
  links,
  purposeOf,
  reconcileLink,
} from '@lek/presenters';
import { FAMILY, paidFrom, parents, transfer } from '@lek/testing';
import { describe, expect, it } from 'vitest';
import { family, loaded, openWindow, soon } from './window.ts';

async function openAccount(name, addressOf = links.account) {
  const ledger = await family({ accounts: [...FAMILY.accounts, { name: 'Card', kind: 'liability', owners: parents }] });
  await ledger.record(transfer("Mother's checking", name, 10000).on('2026-01-01'));
  await ledger.record(paidFrom(name).on('2026-01-03').called('Bakery').item(-1600, parents));
  await ledger.record(paidFrom(name).on('2026-01-08').called('Toy shop').item(-500, { Son: 1 }, 'Toys'));
  const { id } = ledger.account(name);
  const { session, show, notice } = await openWindow(ledger.client, { at: hashOf(addressOf(id)) });
  const account = show(createAccountPresenter(session, id));
  const lines = async () => [...(await loaded(account.register)).rows.values()].flat();
  function reconcile() {
    const panel = show(createReconcilePresenter(session, id));
    return { ...panel, tallied: () => panel.tally(panel.form.getState(), panel.cleared.state.getState().data) };
  }
  return { ledger, session, id, account, lines, notice, reconcile };
}

const figures = (lines) => lines.map(({ amount, balance }) => [amount, balance]);

describe('an account', () => {
  it('keeps its running balances under a search, and for one person', async () => {
    const { ledger, session, id, lines } = await openAccount('Joint wallet');
    expect((await lines()).map((line) => purposeOf(line, ledger.family))).toEqual([
      'Toys',
      'Groceries',
      "From Mother's checking",
    ]);
    session.navigation.setCriteria({ text: 'bakery' });
    expect(figures(await lines())).toEqual([[-1600, 8400]]);
    session.showPerson(ledger.participant('Father').id);
    expect(figures(await lines())).toEqual([[-800, 4200]]);
    expect(accountHeading(session.state.getState(), id).balance).toBe(3950);
  });

  it('shows a tick at once, and stores quick clicks in their order', async () => {
    const { account, lines } = await openAccount('Joint wallet');
    const [toys, bakery] = await lines();
    const clicks = [account.setTicked(toys, true), account.setTicked(bakery, true), account.setTicked(toys, false)];
    expect([...account.inFlight.getState().values()]).toEqual(['open', 'ticked']);
    await Promise.all(clicks);
    expect((await lines()).map(({ tick }) => tick)).toEqual(['open', 'ticked', 'open']);
    expect(account.inFlight.getState().size).toBe(0);
  });

  it('says why a tick was refused', async () => {
    const { ledger, account, lines, notice } = await openAccount('Joint wallet');
    const [toys] = await lines();
    await ledger.client.transactions.delete(toys.transaction);
    await account.setTicked(toys, true);
    expect(notice()).toBe('Transaction 3 no longer has that movement');
  });
});

describe('reconciling', () => {
  it('takes a statement from the address, and lists whole amounts up to its date', async () => {
    const statement = (id) => reconcileLink(id, { through: '2026-01-05', balance: 8400 });
    const { ledger, session, account, lines, reconcile } = await openAccount('Joint wallet', statement);
    session.showPerson(ledger.participant('Father').id);
    const panel = reconcile();
    expect(panel.form.getState()).toEqual({ date: '1/5/2026', balance: '84.00' });
    expect(figures(await lines())).toEqual([
      [-1600, 8400],
      [10000, 10000],
    ]);

    await account.setAllTicked(true);
    await expect.poll(panel.tallied, soon).toEqual({ ticked: 8400, difference: 0 });
    await panel.finish();
    expect((await lines()).map(({ tick }) => tick)).toEqual(['open', 'reconciled', 'reconciled']);
  });

  it('ticks more than a page of rows as one step', async () => {
    const { session, id, account, reconcile } = await openAccount('Joint wallet');
    const rows = Array.from({ length: 600 }, (_, row) => `2025-06-01,Fare ${row},-1`);
    await session.ledger.imports.apply({ content: btoa(['Date,Text,Amount', ...rows].join('\n')), accounts: [id] });
    account.startReconciling();
    const panel = reconcile();

    await account.setAllTicked(false);
    await expect.poll(() => panel.tallied()?.ticked, soon).toBe(0);
    expect(session.undo.state.getState().done.map(({ label }) => label)).toEqual(['Unticked 600 rows']);
  });

  it('reads a card’s statement as what is owed, and records the rest as an adjustment', async () => {
    const { session, id, account, lines, reconcile } = await openAccount('Card');
    account.startReconciling();
    const panel = reconcile();
    panel.type({ balance: '21.25' });
    for (const line of (await lines()).slice(0, 2)) await account.setTicked(line, true);
    await expect.poll(panel.tallied, soon).toEqual({ ticked: 2100, difference: 25 });
    await panel.finish();
    await expect.poll(() => accountHeading(session.state.getState(), id).balance, soon).toBe(7875);
  });

  it('records no adjustment that the user has not seen', async () => {
    const { ledger, session, id, account, lines } = await openAccount('Joint wallet');
    account.startReconciling();
    // Never started, so it does not hear of the tick.
    const panel = createReconcilePresenter(session, id);
    panel.type({ balance: '5' });
    await panel.cleared.reload();
    await account.setTicked((await lines())[0], true);
    await panel.finish();
    expect(panel.finishing.state.getState().problem.message).toBe(
      'The ticked rows come to -5.00, but the statement says 5.00',
    );
    expect([panel.form.getState().balance, (await ledger.transactions()).length]).toEqual(['5', 3]);
  });
});
