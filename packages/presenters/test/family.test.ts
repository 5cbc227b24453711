import { createFamilyPresenter, editCount, familyRows, familyTabOf, ownershipOf, splitFormOf } from '@lek/presenters';
import { paidFrom, parents } from '@lek/testing';
import { describe, expect, it } from 'vitest';
import { family, openWindow, soon } from './window.ts';

async function openGrids() {
  const ledger = await family();
  await ledger.record(paidFrom('Joint wallet').item(10000, parents, 'Salary'));
  const { session, show } = await openWindow(ledger.client, { at: '#/family' });
  const screen = show(createFamilyPresenter(session));
  const rows = (grid) => familyRows(session.state.getState().family, screen.state.getState().edits)[grid];
  return {
    ledger,
    session,
    screen,
    ...screen.grids,
    row: (grid, name) => rows(grid).find(({ base, fields }) => (base ?? fields).name === name),
    faults: () => screen.state.getState().faults.map(({ field, message }) => [field, message]),
  };
}

describe('the family’s grids', () => {
  it('save people, accounts and categories as one step', async () => {
    const { ledger, session, screen, participants, accounts, categories, row } = await openGrids();
    participants.add();
    participants.rename(row('participants', ''), '祖母');
    accounts.add();
    accounts.edit(row('accounts', ''), {
      name: 'Card',
      kind: 'liability',
      owners: splitFormOf(ledger.weights(parents)),
      opening: { amount: '1,200.50', date: '1/1' },
    });
    categories.edit(row('categories', 'Toys'), { defaultSplit: ledger.weights({ Son: 1 }) });
    categories.remove(row('categories', 'Allowance'));
    await screen.save();

    expect((await ledger.summary()).netWorth).toEqual({ Father: -55025, Mother: -55025 });
    expect([ledger.participant('祖母').colour, ledger.category('Toys').defaultSplit]).toEqual([
      4,
      ledger.weights({ Son: 1 }),
    ]);
    expect(session.navigation.hasUnsavedWork()).toBe(false);
    await session.undo.undo();
    await ledger.refresh();
    expect([ledger.family.participants.length, ledger.category('Allowance').name]).toEqual([4, 'Allowance']);
  });

  it('put each fault beside its field, turn to it, and keep what was typed', async () => {
    const { session, screen, accounts, row, faults } = await openGrids();
    accounts.add();
    accounts.edit(row('accounts', ''), { opening: { amount: '12', date: '' } });
    await screen.save();
    expect(faults()).toEqual([
      ['name', 'Give it a name'],
      ['owners', 'Give at least one person a part'],
      ['openingBalance.date', 'Give a date'],
    ]);
    expect(familyTabOf(session.navigation.address())).toBe('accounts');

    accounts.remove(row('accounts', ''));
    accounts.rename(row('accounts', "Son's wallet"), 'JOINT WALLET');
    await screen.save();
    expect(faults()).toEqual([['name', 'The name "JOINT WALLET" is already taken']]);
    expect(row('accounts', "Son's wallet").fields.name).toBe('JOINT WALLET');
  });

  it('offer to archive what cannot be deleted', async () => {
    const { ledger, screen, categories, row } = await openGrids();
    categories.remove(row('categories', 'Salary'));
    await screen.save();
    expect(screen.state.getState().faults).toMatchObject([{ key: row('categories', 'Salary').key, inUse: true }]);
    categories.setArchived(row('categories', 'Salary'), true);
    await screen.save();
    await ledger.refresh();
    expect(ledger.category('Salary').archived).toBe(true);
  });

  it.each([
    ['owed', { Father: -1000, Mother: 1000 }, { Father: 5000, Mother: 5000 }],
    ['given', {}, { Father: 6000, Mother: 4000 }],
  ])('ask about a balance that changes hands, which may be %s', async (difference, wash, netWorth) => {
    const { ledger, session, screen, accounts, row, faults } = await openGrids();
    accounts.edit(row('accounts', 'Joint wallet'), { owners: splitFormOf(ledger.weights({ Father: 3, Mother: 2 })) });
    const { gains, percentages } = ownershipOf(row('accounts', 'Joint wallet'), session);
    expect([Object.fromEntries(gains), percentages]).toEqual([
      ledger.weights({ Father: 1000, Mother: -1000 }),
      ledger.weights({ Father: '60%', Mother: '40%' }),
    ]);
    await screen.save();
    expect(faults()).toEqual([['redivide', 'Choose whether it is owed or given']]);

    accounts.edit(row('accounts', 'Joint wallet'), { difference });
    await screen.save();
    const summary = await ledger.summary();
    expect([summary.wash, summary.netWorth]).toEqual([wash, netWorth]);
  });

  it('show someone else’s change beside mine, and keep both where they differ in field', async () => {
    const { ledger, screen, categories, row } = await openGrids();
    categories.rename(row('categories', 'Toys'), 'Games');
    await ledger.client.family.save({ categories: [{ ...ledger.category('Toys'), name: 'Play', kind: 'income' }] });
    await screen.save();
    expect(row('categories', 'Toys')).toMatchObject({ clashes: true, fields: { name: 'Games' } });
    expect(categories.describeClash(row('categories', 'Toys'))).toBe(
      'Someone else has changed this meanwhile. Name: Play. Kind: Income.',
    );

    categories.keepMine(row('categories', 'Toys'));
    await screen.save();
    await ledger.refresh();
    expect(ledger.category('Games').kind).toBe('income');
  });

  it('keep an edit of a record that someone else deleted', async () => {
    const { ledger, screen, categories, row } = await openGrids();
    categories.rename(row('categories', 'Toys'), 'Games');
    await ledger.client.family.save({ remove: { categories: [ledger.category('Toys')] } });
    await expect.poll(() => row('categories', 'Toys').clashes, soon).toBe(true);
    categories.keepMine(row('categories', 'Toys'));
    await screen.save();
    await ledger.refresh();
    expect(ledger.category('Games').kind).toBe('expense');
  });

  it('count no change where a name is typed back', async () => {
    const { screen, participants, row } = await openGrids();
    participants.rename(row('participants', 'Son'), 'So');
    participants.rename(row('participants', 'Son'), 'Son');
    expect(editCount(screen.state.getState().edits)).toBe(0);
  });
});
