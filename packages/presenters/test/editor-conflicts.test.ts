import { paidFrom, parents } from '@lek/testing';
import { describe, expect, it } from 'vitest';
import { openEditor } from './editing.ts';
import { soon, family, withCall } from './window.ts';

async function twoWindows() {
  const ledger = await family();
  const stored = await ledger.record(paidFrom('Joint wallet').item(-2000, parents));
  const [first, second] = [
    await openEditor(ledger, { edit: stored.id }),
    await openEditor(ledger, { edit: stored.id }),
  ];
  return { ledger, stored, first, second };
}

describe('two windows on one transaction', () => {
  async function inConflict() {
    const { ledger, first, second } = await twoWindows();
    second.type({ amount: '25' });
    first.type({ description: 'Corner shop' });
    await first.editor.save();
    await second.editor.save();
    return { ledger, ...second };
  }

  it('tell the second, who keeps what they typed and may insist on it', async () => {
    const { ledger, editor, state, form } = await inConflict();
    expect([state().conflict.theirs.description, form().movements[0].amount]).toEqual(['Corner shop', '25']);
    await editor.keepMine();
    expect(await ledger.transactions()).toMatchObject([{ description: 'Supermarket', items: [{ amount: -2500 }] }]);
  });

  it('let the second take the other version', async () => {
    const { editor, state, form } = await inConflict();
    editor.takeTheirs();
    expect([state().conflict, form().description, form().movements[0].amount]).toEqual([null, 'Corner shop', '20.00']);
  });

  it('show a change at once where nothing has been typed', async () => {
    const { first, second } = await twoWindows();
    first.type({ description: 'Corner shop' });
    await first.editor.save();
    await expect.poll(() => second.form().description, soon).toBe('Corner shop');
  });

  it('offer to save as new what the other deleted', async () => {
    const { ledger, first, second } = await twoWindows();
    second.type({ amount: '25' });
    await first.editor.remove();
    await second.editor.save();
    expect(second.state().conflict).toEqual({ theirs: null });
    await second.editor.keepMine();
    expect(await ledger.transactions()).toMatchObject([{ items: [{ amount: -2500 }] }]);
  });

  it('see no conflict in a tick', async () => {
    const { ledger, stored, first } = await twoWindows();
    first.type({ description: 'Corner shop' });
    await ledger.client.accounts.tick({
      movements: [{ transactionId: stored.id, id: stored.movements[0].id }],
      ticked: true,
    });
    await first.editor.save();
    expect(await ledger.transactions()).toMatchObject([
      { description: 'Corner shop', movements: [{ tick: 'ticked' }] },
    ]);
  });

  it('say so when it was posted meanwhile', async () => {
    const { ledger, first } = await twoWindows();
    first.type({ amount: '25' });
    await ledger.client.posts.create({ through: '2026-01-10' });
    await first.editor.save();
    expect([first.state().problem.code, first.form().movements[0].amount]).toEqual(['LOCKED', '25']);
  });
});

describe('a save whose answer is lost', () => {
  it.each([
    ['20', -2000],
    ['21', -2100],
  ])('is stored once when it is sent again as %s', async (amount, units) => {
    const ledger = await family();
    let calls = 0;
    const client = withCall(ledger.client, 'transactions', 'create', async (input) => {
      const answer = await ledger.client.transactions.create(input);
      if (++calls === 1) throw new TypeError('Failed to fetch');
      return answer;
    });
    const { editor, type, state } = await openEditor(ledger, {}, { client });
    type({ amount: '20', category: 'Groceries' });
    await editor.save();
    expect(state().problem.code).toBe('UNEXPECTED');
    type({ amount });
    await editor.save();
    expect(await ledger.transactions()).toMatchObject([{ items: [{ amount: units }] }]);
  });
});

describe('unsaved work', () => {
  it('holds the user back until they choose', async () => {
    const { session, bar, type } = await openEditor(await family(), {}, { at: '#/new' });
    const { navigation } = session;
    expect(navigation.hasUnsavedWork()).toBe(false);
    type({ amount: '20' });
    bar.followLink('#/summary');
    expect([bar.read(), navigation.address().screen, navigation.hasUnsavedWork()]).toEqual(['#/new', 'new', true]);
    navigation.leave();
    expect([bar.read(), navigation.address().screen]).toEqual(['#/summary', 'summary']);
  });
});
