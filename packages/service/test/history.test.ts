import { backends, openFamily, paidFrom, parents } from '@lek/testing';
import { describe, expect, it } from 'vitest';

const receipt = () => paidFrom('Joint wallet').item(-999, { ...parents, Son: 1 });

describe.each(backends)('history with $orm on $database', (backend) => {
  it('records who changed what, before and after, and nothing for a refused write', async () => {
    const ledger = await openFamily(backend);
    const first = await ledger.record(receipt());
    const mother = ledger.open.client({ name: 'mother', role: 'editor' });
    const { revision, transaction } = await mother.transactions.update({ ...first, description: 'Market' });
    await expect(mother.transactions.delete(first)).rejects.toMatchObject({ code: 'CONFLICT' });

    const { entries, next } = await ledger.client.history.list({ limit: 2 });
    expect(entries).toMatchObject([
      { revision, actor: 'mother', label: 'Edited "Market"', kinds: ['transaction'], changeCount: 1 },
      { actor: null, label: 'Added "Supermarket"' },
    ]);
    expect((await ledger.client.history.list({ before: next })).entries).toHaveLength(1);
    expect(await ledger.client.history.changes({ revision })).toEqual({
      changes: [{ kind: 'transaction', before: first, after: transaction }],
      next: null,
    });
  });

  it('undoes and redoes several steps in turn', async () => {
    const ledger = await openFamily(backend);
    const revert = async (revision) => (await ledger.client.history.revert({ revision })).revision;
    const added = await ledger.client.transactions.create({ ...ledger.draft(receipt()), key: 'key' });
    const edited = await ledger.client.transactions.update({ ...added.transaction, description: 'Market' });

    const [editUndone, addUndone] = [await revert(edited.revision), await revert(added.revision)];
    expect(await ledger.summary()).toMatchObject({ accounts: {}, categories: {} });
    expect(await ledger.transactions()).toEqual([]);
    await revert(addUndone);
    await revert(editUndone);
    expect(await ledger.transactions()).toEqual([{ ...edited.transaction, version: 5 }]);
    expect(await ledger.problems()).toEqual([]);
  });

  it('frees the key when a creation is undone', async () => {
    const ledger = await openFamily(backend);
    const { revision } = await ledger.client.transactions.create({ ...ledger.draft(receipt()), key: 'key' });
    const undone = await ledger.client.history.revert({ revision });
    expect((await ledger.record(receipt(), 'key')).id).toBe(2);
    await expect(ledger.client.history.revert(undone)).rejects.toMatchObject({ code: 'CONFLICT' });
  });

  it('restores a deleted transaction with its number, key and recorded shares', async () => {
    const ledger = await openFamily(backend);
    const first = await ledger.record(receipt(), 'key');
    const deleted = await ledger.client.transactions.delete(first);
    await ledger.client.family.save({
      accounts: [{ ...ledger.account('Joint wallet'), owners: ledger.weights({ Son: 1 }) }],
    });

    const restored = await ledger.client.history.revert(deleted);
    expect(await ledger.transactions()).toEqual([{ ...first, version: 2 }]);
    await ledger.client.history.revert(restored);
    expect(await ledger.client.transactions.create({ ...ledger.draft(receipt()), key: 'key' })).toMatchObject({
      transaction: null,
    });
  });

  it("does not undo over someone else's change, or remove what has come into use", async () => {
    const ledger = await openFamily(backend);
    const first = await ledger.record(receipt());
    const mine = await ledger.client.transactions.update({ ...first, description: 'Mine' });
    await ledger.client.transactions.update({ ...mine.transaction, description: 'Theirs' });
    await expect(ledger.client.history.revert(mine)).rejects.toMatchObject({ code: 'CONFLICT' });
    await expect(ledger.client.history.revert({ revision: 1 })).rejects.toMatchObject({ code: 'IN_USE' });
    expect(await ledger.transactions()).toMatchObject([{ description: 'Theirs' }]);
  });

  it('tells a watcher what was missed, and of writes here and through another connection', async () => {
    const ledger = await openFamily(backend);
    await ledger.record(receipt());
    const events = await ledger.client.history.watch({ since: 1 });
    expect((await events.next()).value).toEqual({ revision: 2, kinds: ['transaction'] });

    await ledger.client.family.save({ participants: [{ name: 'Granny' }] });
    expect((await events.next()).value).toEqual({ revision: 3, kinds: ['participant'] });
    await (await ledger.reopen(backend.orm)).client.posts.create({ through: '2026-12-31' });
    expect((await events.next()).value).toEqual({ revision: 4, kinds: ['transaction', 'post'] });
    await events.return();
  });
});
