import { refusalFrom } from '@lek/contract';
import { backends, openEmpty, openFamily, paidFrom, parents } from '@lek/testing';
import { describe, expect, it } from 'vitest';

const date = '2026-01-10';

async function openWithHundred(backend) {
  const ledger = await openFamily(backend);
  await ledger.client.family.save({
    accounts: [{ ...ledger.account('Joint wallet'), openingBalance: { date: '2026-01-01', amount: 10000 } }],
  });
  const newOwners = { ...ledger.account('Joint wallet'), owners: ledger.weights({ Father: 3, Mother: 2 }) };
  return { ledger, newOwners };
}

describe.each(backends)('the family with $orm on $database', (backend) => {
  it('is set up in one step, with opening balances that leave no debt', async () => {
    const ledger = await openEmpty(backend, 'KWD');
    const accounts = [
      { name: 'Wallet', kind: 'asset', owners: [1, 1, 1], openingBalance: { date, amount: 3000 } },
      { name: 'Card', kind: 'liability', owners: [0, 1], openingBalance: { date, amount: -500 } },
    ];
    const participants = [{ name: ' <b>Tom & Ann</b> ' }, { name: '__proto__' }, { name: '花子' }];
    const ownerless = { participants, accounts: [{ ...accounts[0], owners: [0] }], categories: [] };
    await expect(ledger.client.family.setUp(ownerless)).rejects.toMatchObject({
      data: { path: ['accounts', 0, 'owners'] },
    });
    await ledger.client.family.setUp({ participants, accounts, categories: [{ name: 'Food', kind: 'expense' }] });

    const { netWorth, wash } = await ledger.summary();
    expect(Object.entries(netWorth)).toEqual([
      ['<b>Tom & Ann</b>', 1000],
      ['__proto__', 500],
      ['花子', 1000],
    ]);
    expect(wash).toEqual({});
    expect(ledger.family.participants.map(({ colour }) => colour)).toEqual([0, 1, 2]);
    expect(ledger.category('Opening balances').kind).toBe('equity');
  });

  it('is saved as one batch, in which two names may swap', async () => {
    const ledger = await openFamily(backend);
    const [son, daughter, toys] = [ledger.participant('Son'), ledger.participant('Daughter'), ledger.category('Toys')];
    await ledger.client.family.save({
      participants: [{ ...son, name: 'Daughter' }, { ...daughter, name: 'Son' }, ledger.participant('Father')],
      categories: [{ name: 'toys', kind: 'expense', defaultSplit: ledger.weights({ Son: 2, Father: 0 }) }],
      remove: { categories: [toys] },
    });

    const reopened = await ledger.reopen(backend.orm);
    expect(reopened.family.participants.map(({ name, version }) => [name, version])).toEqual([
      ['Father', 1],
      ['Mother', 1],
      ['Daughter', 2],
      ['Son', 2],
    ]);
    expect(reopened.category('Toys')).toMatchObject({ name: 'toys', defaultSplit: { [son.id]: 2 } });
  });

  it('refuses a whole batch for one stale row or one repeated name', async () => {
    const ledger = await openFamily(backend);
    const son = ledger.participant('Son');
    const { family } = await ledger.client.family.save({ participants: [{ ...son, name: 'Tom' }] });
    const categories = [{ name: 'Pets', kind: 'expense' }];

    const stale = await ledger.client.family
      .save({ categories, participants: [{ ...son, archived: true }] })
      .catch(refusalFrom);
    expect(stale).toMatchObject({
      code: 'CONFLICT',
      message: expect.stringContaining('"Tom"'),
      details: { record: { id: son.id } },
    });
    const repeated = await ledger.client.family
      .save({ categories, participants: [{ name: 'Ann' }, { name: 'ＴＯＭ' }] })
      .catch(refusalFrom);
    expect(repeated).toMatchObject({ code: 'INVALID', details: { path: ['participants', 1, 'name'] } });
    expect(await ledger.client.family.get()).toEqual(family);
  });

  it('refuses to delete what is in use, offers archiving, and moves no balance', async () => {
    const ledger = await openFamily(backend);
    await ledger.record(paidFrom('Joint wallet').item(-1000, { Daughter: 1 }));
    const before = await ledger.summary();
    const cases = [
      { accounts: [ledger.account('Joint wallet')] },
      { categories: [ledger.category('Groceries')] },
      { participants: [ledger.participant('Daughter')] },
      { participants: [ledger.participant('Son')] },
    ];
    for (const remove of cases) {
      await expect(ledger.client.family.save({ remove })).rejects.toMatchObject({
        code: 'IN_USE',
        message: expect.stringContaining('archived'),
      });
    }
    await ledger.client.family.save({
      accounts: [{ ...ledger.account('Joint wallet'), archived: true }],
      remove: { participants: [ledger.participant('Son')], accounts: [ledger.account("Son's wallet")] },
    });
    expect(await ledger.summary()).toEqual(before);
    expect(ledger.family.participants).toHaveLength(3);
  });

  it('asks before new owners take over a balance, and records the difference as owed', async () => {
    const { ledger, newOwners } = await openWithHundred(backend);
    await expect(ledger.client.family.save({ accounts: [newOwners] })).rejects.toMatchObject({
      data: { path: ['accounts', 0, 'redivide'] },
    });
    await ledger.client.family.save({ accounts: [{ ...newOwners, redivide: { date, difference: 'owed' } }] });

    expect((await ledger.summary()).accounts['Joint wallet']).toEqual({
      total: 10000,
      by: { Father: 6000, Mother: 4000 },
    });
    expect(await ledger.wash()).toEqual({ Father: -1000, Mother: 1000 });
  });

  it('records the difference as a gift, and leaves the past as it was', async () => {
    const { ledger, newOwners } = await openWithHundred(backend);
    await ledger.client.family.save({ accounts: [{ ...newOwners, redivide: { date, difference: 'given' } }] });
    expect((await ledger.summary()).netWorth).toEqual({ Father: 6000, Mother: 4000 });
    expect(await ledger.wash()).toEqual({});

    const edit = ledger.draft(paidFrom('Joint wallet').on('2026-01-01').item(8000, parents, 'Opening balances'));
    const { transaction } = await ledger.client.transactions.update({ ...edit, id: 1, version: 1 });
    expect(transaction.movements[0].weights).toEqual(ledger.weights(parents));
  });
});
