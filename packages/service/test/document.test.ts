import { ORMS } from '@lek/contract/orms';
import { backends, FAMILY, openEmpty, openFamily, paidFrom, parents } from '@lek/testing';
import { describe, expect, it } from 'vitest';

const coffee = {
  date: '2026-01-03',
  description: 'Coffee',
  movements: [{ account: 'Joint wallet', amount: -301 }],
  items: [{ category: 'Groceries', amount: -301, split: { Father: 1 } }],
};
const documentOf = (...transactions) => ({ lek: 1, currency: 'USD', transactions });

describe.each(backends)('a ledger document with $orm on $database', (backend) => {
  it('keeps twins, and adds nothing the second time, even after one is deleted', async () => {
    const ledger = await openFamily(backend);
    expect(await ledger.import(documentOf(coffee, coffee))).toEqual({ added: 2, matched: 0, skipped: 0 });
    await ledger.client.transactions.delete({ id: 1, version: 1 });
    expect(await ledger.import(documentOf(coffee, coffee))).toEqual({ added: 0, matched: 0, skipped: 2 });
    expect(await ledger.import(documentOf(coffee, coffee, coffee))).toEqual({ added: 1, matched: 0, skipped: 2 });
  });

  it('merges by name, whatever the case, and divides by the owners that it gives', async () => {
    const ledger = await openFamily(backend);
    await ledger.import({
      ...documentOf({
        ...coffee,
        items: [{ category: 'GROCERIES', amount: -301, split: JSON.parse('{"__proto__": 1}') }],
      }),
      participants: [{ name: '__proto__' }, { name: 'constructor' }, { name: 'son' }],
      accounts: [{ name: 'joint WALLET', kind: 'Asset', owners: { constructor: 1 } }],
    });
    expect(Object.entries(await ledger.wash())).toEqual([
      ['__proto__', -301],
      ['constructor', 301],
    ]);
    expect(ledger.account('Joint wallet')).toMatchObject({ name: 'Joint wallet', owners: ledger.weights(parents) });
    expect(ledger.family.participants).toHaveLength(6);
  });

  it('rebuilds a ledger exactly from its export', async () => {
    const ledger = await openFamily(backend);
    const odd = await ledger.record(paidFrom('Joint wallet').by('Son').item(-999, parents, 'Toys', 'Kite'));
    await ledger.client.accounts.tick({ movements: [{ transactionId: 1, id: odd.movements[0].id }], ticked: true });
    await ledger.client.posts.create({ through: '2026-01-31' });
    await ledger.client.transactions.delete(await ledger.record(paidFrom('Joint wallet').item(-1, parents)));
    await ledger.record(paidFrom("Son's wallet").item(-5, parents));
    await ledger.client.transactions.delete(await ledger.record(paidFrom('Joint wallet').item(-2, parents)));
    await ledger.client.family.save({
      // A new name would move the odd cent, if shares were worked out again.
      participants: [{ ...ledger.participant('Father'), name: 'Papa', colour: 9 }],
      categories: [
        { ...ledger.category('Toys'), archived: true, defaultSplit: ledger.weights({ Son: 2, Daughter: 1 }) },
      ],
    });

    const exported = await ledger.export();
    const rebuilt = await openEmpty(backend);
    await rebuilt.import(exported);
    expect(await rebuilt.export()).toEqual(exported);
    expect(await rebuilt.summary()).toEqual(await ledger.summary());
    expect(await ledger.import(exported)).toEqual({ added: 0, matched: 0, skipped: 2 });
    expect(await ledger.export()).toEqual(exported);

    await rebuilt.client.history.revert(
      await rebuilt.client.posts.reopen((await rebuilt.client.posts.list({})).posts[0]),
    );
    expect(await rebuilt.export()).toEqual(exported);
    expect((await rebuilt.record(paidFrom('Joint wallet').item(-1, { Son: 1 }))).id).toBe(5);
  });

  it('is refused by place and cause, and changes nothing', async () => {
    const ledger = await openFamily(backend);
    const before = await ledger.export();
    const withItem = (fields) => documentOf(coffee, { ...coffee, items: [{ ...coffee.items[0], ...fields }] });
    const at = 'transactions[1] (2026-01-03, "Coffee")';
    const cases = [
      [withItem({ amount: -201 }), `${at}: movements total -3.01 but items total -2.01`],
      [withItem({ amount: -3.01 }), `${at}: items[0]: -3.01 is not a whole number of minor units`],
      [withItem({ amount: '-301' }), `${at}: items[0].amount: expected number, received string`],
      [withItem({ amount: 1e15 }), `${at}: items[0]: an amount may be at most 10^14`],
      [withItem({ category: 'Food' }), `${at}: items[0]: there is no category called "Food"`],
      [withItem({ split: { toString: 1 } }), `${at}: items[0]: there is no participant called "toString"`],
      [withItem({ split: { Father: 1, FATHER: 2 } }), `${at}: items[0]: "Father" is named twice`],
      [withItem({ split: { Father: 2, Mother: -1 } }), `${at}: items[0]: a weight cannot be negative`],
      [withItem({ split: {} }), `${at}: items[0]: at least one person needs a weight above zero`],
      [withItem({ allocations: { Mother: -301 } }), `${at}: items[0] gives a part to someone who has no weight in it`],
      [withItem({ spilt: {} }), `${at}: items[0]: Unrecognized key: "spilt"`],
      [
        documentOf({ ...coffee, date: '2026-02-30' }),
        'transactions[0] (2026-02-30, "Coffee"): "2026-02-30" is not a calendar date',
      ],
      [documentOf({ ...coffee, key: 'a' }, { ...coffee, key: 'a' }), `${at}: an earlier transaction has the same key`],
      [documentOf(coffee, { ...coffee, post: 3 }), `${at}: post 3 is not among the document's posts`],
      [{ ...FAMILY, currency: 'EUR' }, "the document's currency is EUR, but the ledger's is USD"],
      [{ ...FAMILY, Transactions: [coffee] }, 'no list called "Transactions"'],
      [
        { ...FAMILY, categories: [{ name: 'Toys', kind: 'income' }] },
        'categories[0] ("Toys"): its kind is income here, but expense in the ledger',
      ],
      [
        { ...FAMILY, participants: [{ name: 'Ann' }, { name: 'ANN' }] },
        'participants[1] ("ANN"): this name is listed twice',
      ],
      [
        { ...documentOf(...Array(1100).fill(coffee), { ...coffee, by: 'Nobody' }), participants: [{ name: 'Ann' }] },
        'transactions[1100]',
      ],
    ];
    for (const [document, message] of cases) await expect(ledger.import(document)).rejects.toThrow(message);
    expect(await ledger.export()).toEqual(before);
  });

  it('is read and edited by the other two ORMs', async () => {
    const ledger = await openFamily(backend, { transactions: [coffee] });
    for (const orm of ORMS.filter((other) => other !== backend.orm)) {
      const other = await ledger.reopen(orm);
      expect(await other.export()).toEqual(await ledger.export());
      const [stored] = await other.transactions();
      const draft = other.draft(
        paidFrom("Son's wallet")
          .called(orm)
          .item(-1e14 + stored.version, { Father: 1e14, Son: 1 }),
      );
      const { transaction } = await other.client.transactions.update({ ...stored, ...draft });
      expect(await ledger.transactions()).toEqual([transaction]);
    }
    expect(await ledger.problems()).toEqual([]);
  });
});
