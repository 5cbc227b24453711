import { backends, openFamily, paidFrom, parents } from '@lek/testing';
import { describe, expect, it } from 'vitest';

const date = '2026-01-10';
const placeOf = ({ transactionId, version, position }) => ({ transactionId, version, position });

async function openWithTwoReceipts(backend) {
  const ledger = await openFamily(backend);
  await ledger.record(paidFrom('Joint wallet').on('2026-01-03').item(-1600, parents).item(-400, { Son: 1 }, 'Toys'));
  await ledger.record(
    paidFrom('Joint wallet')
      .on('2026-01-08')
      .item(-100, { Son: 5 }, 'Allowance')
      .item(-600, { Father: 50, Mother: 50 }),
  );
  return ledger;
}

describe.each(backends)('items with $orm on $database', (backend) => {
  it('are sorted by date, category or split, and paged', async () => {
    const ledger = await openWithTwoReceipts(backend);
    const amounts = async (request) => (await ledger.client.items.list(request)).items.map(({ amount }) => amount);
    expect(await amounts({})).toEqual([-100, -600, -1600, -400]);
    expect(await amounts({ order: 'category' })).toEqual([-100, -600, -1600, -400]);
    expect(await amounts({ order: 'split' })).toEqual([-600, -1600, -100, -400]);
    expect(await ledger.client.items.list({ order: 'split', offset: 1, limit: 2 })).toMatchObject({
      items: [{ amount: -1600 }, { amount: -100 }],
      next: 3,
    });
    expect(await amounts({ criteria: { categoryId: ledger.category('Groceries').id, before: '2026-01-08' } })).toEqual([
      -1600,
    ]);
    expect(await amounts({ criteria: { participantId: ledger.participant('Son').id } })).toEqual([-100, -400]);
  });

  it('are changed as one batch and one undo step, with the wash recomputed', async () => {
    const ledger = await openWithTwoReceipts(backend);
    const { items } = await ledger.client.items.list({});
    const changes = items.map((item) => ({
      ...placeOf(item),
      split: ledger.weights({ Father: 1 }),
      categoryId: ledger.category('Toys').id,
    }));
    const { revision } = await ledger.client.items.change({ changes });
    expect((await ledger.summary()).categories).toEqual({ Toys: { total: -2700, by: { Father: -2700 } } });
    expect(await ledger.wash()).toEqual({ Father: -1350, Mother: 1350 });

    await ledger.client.history.revert({ revision });
    expect(await ledger.wash()).toEqual({ Father: 250, Mother: 250, Son: -500 });
  });

  it('are refused whole, by name, if one is posted or stale', async () => {
    const ledger = await openWithTwoReceipts(backend);
    const changes = (await ledger.client.items.list({})).items.map((item) => ({
      ...placeOf(item),
      split: ledger.weights({ Father: 1 }),
    }));
    await ledger.client.posts.create({ through: '2026-01-03' });
    await expect(ledger.client.items.change({ changes })).rejects.toMatchObject({
      code: 'LOCKED',
      message: expect.stringContaining('transaction 1 (2026-01-03, "Supermarket") is in post 1'),
    });
    await ledger.client.transactions.update({
      ...(await ledger.client.transactions.get({ id: 2 })),
      description: 'Market',
    });
    await expect(ledger.client.items.change({ changes })).rejects.toMatchObject({
      code: 'CONFLICT',
      message: expect.stringContaining('"Market"'),
    });
    expect(await ledger.wash()).toEqual({ Father: 250, Mother: 250, Son: -500 });
  });
});

describe.each(backends)('posts with $orm on $database', (backend) => {
  const postIds = async (ledger) => (await ledger.transactions()).map(({ id, postId }) => [id, postId]);

  it('are previewed, take what is unposted up to a date, and lock it', async () => {
    const ledger = await openWithTwoReceipts(backend);
    expect(await ledger.client.posts.preview({ through: '2026-01-03' })).toMatchObject({
      count: 1,
      washAfter: ledger.weights({ Father: 200, Mother: 200, Son: -400 }),
    });
    expect(await ledger.client.posts.create({ through: '2026-01-03' })).toMatchObject({ count: 1, post: { id: 1 } });
    expect(await ledger.client.posts.create({ through: '2026-01-03' })).toEqual({
      count: 0,
      post: null,
      revision: null,
    });

    const posted = await ledger.client.transactions.get({ id: 1 });
    await expect(ledger.client.transactions.update({ ...posted, description: 'Other' })).rejects.toMatchObject({
      code: 'LOCKED',
    });
    await expect(ledger.client.transactions.delete(posted)).rejects.toMatchObject({ code: 'LOCKED' });
    await expect(ledger.client.history.revert({ revision: 2 })).rejects.toMatchObject({ code: 'LOCKED' });
    expect(await postIds(ledger)).toEqual([
      [2, null],
      [1, 1],
    ]);
  });

  it('leave a late receipt for the next one, and only the latest reopens', async () => {
    const ledger = await openWithTwoReceipts(backend);
    const first = (await ledger.client.posts.create({ through: '2026-01-03' })).post;
    const second = (await ledger.client.posts.create({ through: date })).post;
    await ledger.record(paidFrom('Joint wallet').on('2026-01-01').item(-100, parents));
    await expect(ledger.client.posts.reopen(first)).rejects.toThrow('only the latest can be reopened');

    const { revision } = await ledger.client.posts.reopen(second);
    expect(await postIds(ledger)).toEqual([
      [2, null],
      [1, 1],
      [3, null],
    ]);
    await ledger.client.history.revert({ revision });
    expect(await postIds(ledger)).toEqual([
      [2, 2],
      [1, 1],
      [3, null],
    ]);
    expect(await ledger.client.posts.list({ limit: 1 })).toMatchObject({ posts: [{ id: 2, through: date }], next: 2 });
  });
});

describe.each(backends)('settling up with $orm on $database', (backend) => {
  it('leaves both at exactly zero after 0.05 split two ways', async () => {
    const ledger = await openFamily(backend);
    await ledger.record(paidFrom("Mother's checking").item(-5, parents));
    const [{ routes, ...payment }] = await ledger.client.settle.plan({ date });
    const request = { ...payment, ...routes[0], date, key: 'payment' };
    await ledger.client.settle.record(request);
    await ledger.client.settle.record(request);
    expect(await ledger.wash()).toEqual({});
    expect(await ledger.client.settle.plan({ date })).toEqual([]);
  });

  it('moves 4.00 into a 1:1 account to clear 2.00, and refuses accounts that would involve someone else', async () => {
    const ledger = await openFamily(backend);
    await ledger.record(paidFrom('Joint wallet').item(-400, { Father: 1 }));
    const [payment] = await ledger.client.settle.plan({ date });
    const into = (name) =>
      ledger.client.settle.record({
        ...payment,
        date,
        key: name,
        fromAccountId: ledger.account("Father's checking").id,
        toAccountId: ledger.account(name).id,
      });

    await expect(into("Son's wallet")).rejects.toMatchObject({ code: 'INVALID' });
    expect((await into('Joint wallet')).transaction).toMatchObject({
      description: 'Father pays Mother',
      movements: [{ amount: -400 }, { amount: 400 }],
    });
    expect(await ledger.wash()).toEqual({});
  });
});
