import { MAX_AMOUNT } from '@lek/domain';
import { backends } from '@lek/testing';
import { describe, expect, it } from 'vitest';
import { BOOKS, CARD, FATHER, familyStore, FOOD, MOTHER, narrowed, person, rowsOf, SON, WALLET } from './store-rows.ts';

const PURCHASES = [
  {
    id: 1,
    date: '2026-01-10',
    amount: -100,
    postId: 20,
    tick: 'reconciled',
    searchText: 'corner bakery',
    likeness: 'bakery',
  },
  {
    id: 2,
    date: '2026-01-05',
    amount: -200,
    postId: 21,
    accountId: CARD,
    bearer: MOTHER,
    searchText: "o'brien? 東京駅 :id",
  },
  {
    id: 3,
    date: '2026-02-01',
    amount: -400,
    categoryId: BOOKS,
    payer: MOTHER,
    tick: 'ticked',
    searchText: 'bakery books',
    likeness: 'bakery',
  },
  { id: 4, date: '2026-01-10', amount: -800, byId: SON },
];

const sorted = (rows) =>
  narrowed(rows)
    .map((row) => [row.month, row.id, row.participantId, row.amount].join(' ').trim())
    .sort();

describe.each(backends)('the $orm store on $database', (backend) => {
  it('keeps, finds, changes and removes records', async () => {
    const { store } = await familyStore(backend);
    await store.write(async (writer) => {
      const names = async (query) => (await writer.rows('participants', query)).map(({ name }) => name).join();
      const byId = [{ id: 'asc' }];
      expect({ ...(await writer.raiseRevision()) }).toEqual({
        id: 1,
        currency: 'USD',
        revision: 2,
        lastId: 0,
        lastTransactionId: 0,
        lastVersion: 0,
        restoredVersion: 0,
        epoch: '',
        uid: expect.stringMatching(/^[0-9a-f]{16}$/),
        home: '',
      });
      expect(await names({ orderBy: [{ colour: 'asc' }, { nameKey: 'desc' }], limit: 2 })).toBe('Son,Mother');
      expect(await names({ where: { id: { in: [1, 3] } }, orderBy: byId })).toBe('Father,Son');
      expect(await names({ where: { id: { gte: 2, lte: undefined } }, orderBy: byId })).toBe('Mother,Son');
      expect(await names({ where: { id: {}, name: undefined }, orderBy: byId })).toBe('Father,Mother,Son');

      expect(await writer.update('participants', { id: SON, version: 2 }, { archived: true })).toBe(0);
      expect(await writer.update('participants', { id: SON, version: 1 }, { archived: true, version: 2 })).toBe(1);
      expect(await writer.rows('participants', { where: { archived: true } })).toEqual([
        { ...person(SON, 'Son'), archived: true, version: 2 },
      ]);

      await writer.insert('ownerships', [{ accountId: CARD, participantId: FATHER, weight: MAX_AMOUNT }]);
      expect(narrowed(await writer.rows('ownerships'))).toEqual([
        { accountId: CARD, participantId: FATHER, weight: MAX_AMOUNT },
      ]);
      expect(await writer.remove('accounts', { id: CARD, version: 2 })).toBe(0);
      expect(await writer.remove('accounts', { id: CARD, version: 1 })).toBe(1);
      expect(await writer.rows('ownerships')).toEqual([]);
      expect(await writer.remove('posts', {})).toBe(2);
    });
  });

  it('selects transactions by each part of a filter', async () => {
    const { store } = await familyStore(backend, PURCHASES);
    const cases = [
      [{ dates: { lte: '2026-01-31' } }, [4, 1, 2]],
      [{}, [3, 4, 1, 2]],
      [{ among: [1, 2, 3], ids: { gte: 2 } }, [3, 2]],
      [{ dates: { gte: '2026-01-10', lte: '2026-01-10' } }, [4, 1]],
      [{ sizes: { gte: 200, lte: 400 } }, [3, 2]],
      [{ posts: { unposted: true, ids: null } }, [3, 4]],
      [{ posts: { unposted: false, ids: {} } }, [1, 2]],
      [{ posts: { unposted: false, ids: { lte: 20 } } }, [1]],
      [{ posts: { unposted: true, ids: { gte: 21 } } }, [3, 4, 2]],
      [{ participantId: MOTHER }, [3, 2]],
      [{ participantId: SON, posts: { unposted: true, ids: { gte: 21 } } }, [4]],
      [{ account: { id: CARD } }, [2]],
      [{ account: { id: WALLET, ticks: ['ticked', 'reconciled'] } }, [3, 1]],
      [{ categoryId: BOOKS }, [3]],
      [{ text: 'baker' }, [3, 1]],
      [{ text: "'brien? 東京駅 :id" }, [2]],
      [{ text: 'baker', categoryId: FOOD, account: { id: WALLET }, participantId: FATHER }, [1]],
      [{ text: 'nothing' }, []],
    ];
    await store.read(async (reader) => {
      for (const [filter, ids] of cases) {
        const { transactions } = await reader.findTransactions({ filter, order: 'newest', limit: 10 });
        expect([filter, transactions.map(({ id }) => id)]).toEqual([filter, ids]);
        expect([filter, await reader.countTransactions(filter)]).toEqual([filter, ids.length]);
        const total = PURCHASES.filter(({ id }) => ids.includes(id)).reduce((sum, { amount }) => sum + amount, 0);
        const sums = narrowed(await reader.sumLines('categories', filter, false));
        expect([filter, sums.reduce((sum, { amount }) => sum + amount, 0)]).toEqual([filter, total]);
        const items = await reader.findItems({ filter, order: 'newest', offset: 0, limit: 10 });
        expect([filter, items.map(({ transactionId }) => transactionId)]).toEqual([filter, ids]);
      }
      const page = async (query) =>
        (await reader.findTransactions({ filter: {}, ...query })).transactions.map(({ id }) => id);
      expect(await page({ order: 'newest', after: { date: '2026-01-10', id: 4 }, limit: 5 })).toEqual([1, 2]);
      expect(await page({ order: 'id', after: { date: '2026-01-10', id: 1 }, limit: 2 })).toEqual([2, 3]);
      expect(await page({ filter: { ids: { lte: 3 } }, order: 'id', after: { date: '', id: 1 }, limit: 5 })).toEqual([
        2, 3,
      ]);
    });
  });

  it('finds lines and adds them up', async () => {
    const { store } = await familyStore(backend, PURCHASES);
    await store.write(async (writer) => {
      const items = async (query) =>
        (await writer.findItems({ filter: {}, order: 'newest', offset: 0, limit: 9, ...query })).map(
          ({ transactionId }) => transactionId,
        );
      expect(await items({ order: 'category', filter: { dates: { gte: '2026-01-06' } } })).toEqual([3, 4, 1]);
      expect(await items({ order: 'split', offset: 2, limit: 2 })).toEqual([1, 2]);
      expect(await items({ categoryId: FOOD, participantId: FATHER })).toEqual([4, 1]);
      expect(narrowed(await writer.findMovements({ accountId: WALLET, dates: { gte: '2026-02-01' } }))).toEqual([
        { movementId: 1003, transactionId: 3, date: '2026-02-01', amount: -400 },
      ]);
      expect(await writer.findMovements({ accountId: WALLET, dates: {}, participantId: FATHER })).toHaveLength(2);
      expect(Number(await writer.sumMovements(WALLET, 'open'))).toBe(-800);
      expect(Number(await writer.sumMovements(WALLET, 'open', '2026-01-09'))).toBe(0);
      expect((await writer.latestByFingerprint(['bakery', 'shop', 'none'])).sort((a, b) => a - b)).toEqual([3, 4]);

      expect(sorted(await writer.sumLines('accounts', {}, false))).toEqual(['4 1 -900', '4 2 -400', '5 1 -200']);
      expect(sorted(await writer.sumLines('categories', {}, true))).toEqual([
        '2026-01 6 1 -900',
        '2026-01 6 2 -200',
        '2026-02 7 1 -400',
      ]);
      const months = ['2026-01', '2026-02', '2026-03'];
      await writer.insert(
        'accountTotals',
        months.map((month) => ({ month, accountId: CARD, participantId: SON, amount: MAX_AMOUNT })),
      );
      await writer.insert(
        'categoryTotals',
        months.map((month) => ({ month, categoryId: FOOD, participantId: SON, amount: 7 })),
      );
      expect(sorted(await writer.sumTotals('accounts', {}, false))).toEqual(['5 3 300000000000000']);
      expect(sorted(await writer.sumTotals('categories', { gte: '2026-02' }, true))).toEqual([
        '2026-02 6 3 7',
        '2026-03 6 3 7',
      ]);
    });
  });

  it('replaces a transaction with all its children, and keeps the search index in step', async () => {
    const { store } = await familyStore(backend, PURCHASES);
    const edited = rowsOf([
      {
        id: 1,
        version: 2,
        amount: -MAX_AMOUNT,
        bearer: SON,
        searchText: 'fishmonger',
        description: "it's $1 ? \\ :id",
      },
    ]);
    await store.write(async (writer) => {
      expect(await writer.searchIndex('baker', 1)).toHaveLength(1);
      expect(await writer.searchIndex('東京駅', 9)).toEqual([2]);
      expect(await writer.replaceTransactions(edited)).toBeUndefined();
      expect(await writer.replaceTransactions(edited)).toEqual({ staleId: 1 });
      expect(narrowed(await writer.findTransactions({ filter: { among: [1] }, order: 'id', limit: 1 }))).toEqual(
        edited,
      );
      expect(await writer.searchIndex('monger', 9)).toEqual([1]);
      expect(await writer.searchIndex('baker', 9)).toEqual([3]);

      expect(await writer.update('transactions', { postId: null, date: { lte: '2026-01-31' } }, { postId: 21 })).toBe(
        2,
      );
      expect(await writer.update('transactions', { postId: 21 }, { postId: null })).toBe(3);
      expect(await writer.remove('transactions', { id: 3, version: 1 })).toBe(1);
      expect(await writer.searchIndex('baker', 9)).toEqual([]);
      expect(await writer.remove('categories', { id: BOOKS })).toBe(1);
    });
  });

  it('lets the event loop turn during a long write', async () => {
    const { store } = await familyStore(backend);
    await store.write(async (writer) => {
      let turned = false;
      setImmediate(() => (turned = true));
      await writer.insertTransactions(rowsOf(PURCHASES));
      expect(turned).toBe(true);
    });
  });

  it('takes as many statements for a page of 500 as for a page of 1', async () => {
    const purchases = Array.from({ length: 500 }, (_, index) => ({ id: index + 1 }));
    const statements = [];
    const { store } = await familyStore(backend, purchases, { onSql: (sql) => statements.push(sql) });
    expect(statements.join()).not.toContain('Father');
    const selectsFor = (limit) =>
      store.read(async (reader) => {
        statements.length = 0;
        const page = await reader.findTransactions({
          filter: { among: purchases.map(({ id }) => id) },
          order: 'newest',
          limit,
        });
        expect(Object.values(page).map((rows) => rows.length)).toEqual(Array(5).fill(limit));
        return statements.filter((sql) => /^select/i.test(sql)).length;
      });
    expect([await selectsFor(1), await selectsFor(500)]).toEqual([5, 5]);
  });
});
