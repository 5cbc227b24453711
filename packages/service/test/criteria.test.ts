import { backends, openFamily, paidFrom, parents } from '@lek/testing';
import { describe, expect, it } from 'vitest';

const bought = (date, description, account, amount, split, fields = {}) => ({
  date,
  description,
  movements: [{ account, amount }],
  items: [{ category: 'Groceries', amount, split, ...fields }],
});

/** Numbered 1 to 6. Post 1 takes 1 and 2, and post 2 takes 3. */
async function openWithSix(backend) {
  const ledger = await openFamily(backend, {
    transactions: [
      bought('2026-01-05', 'Crêperie', 'Joint wallet', -1000, parents),
      bought('2026-01-31', '100% juice', "Father's checking", -200, { Father: 1 }),
      bought(
        '2026-02-01',
        'Market',
        "Son's wallet",
        -30,
        { Son: 1 },
        { category: 'Toys', description: 'ÉPÉE en bois' },
      ),
      { ...bought('2026-03-15', 'snake_case', "Mother's checking", -4, { Mother: 1 }), by: 'Daughter' },
      bought('2026-02-14', '100 roses', "Father's checking", -50000, { Mother: 1 }),
      bought('2026-03-15', 'Back\\slash "quoted" 東京駅', 'Joint wallet', -600000, { Son: 1 }),
    ],
  });
  await ledger.client.posts.create({ through: '2026-01-31' });
  await ledger.client.posts.create({ through: '2026-02-07' });
  return ledger;
}

const SIZES = { 1: 1000, 2: 200, 3: 30, 4: 4, 5: 50000, 6: 600000 };

describe.each(backends)('criteria with $orm on $database', (backend) => {
  it('select the same transactions for the list, the count and the summary', async () => {
    const ledger = await openWithSix(backend);
    const person = (name) => ({ participantId: ledger.participant(name).id });
    const cases = [
      [{}, [6, 4, 5, 3, 2, 1]],
      [{ before: '2026-02-01' }, [2, 1]],
      [{ dates: { from: '2026-02-14' } }, [6, 4, 5]],
      [{ dates: { from: '2026-01-31', to: '2026-03-14' } }, [5, 3, 2]],
      [{ dates: { from: '2026-01-06', to: '2026-03-15' } }, [6, 4, 5, 3, 2]],
      [{ dates: { from: '2026-02-01', to: '2026-02-28' } }, [5, 3]],
      [{ dates: { from: '2026-03-01', to: '2026-01-01' } }, []],
      [{ numbers: { from: 4, to: 4 } }, [4]],
      [{ numbers: { from: 2, to: 4 } }, [4, 3, 2]],
      [{ posts: { kind: 'posted', from: 2, to: 2 } }, [3]],
      [{ posts: { kind: 'posted', to: 1 } }, [2, 1]],
      [{ posts: { kind: 'posted' } }, [3, 2, 1]],
      [{ posts: { kind: 'since', from: 2 } }, [6, 4, 5, 3]],
      [{ posts: { kind: 'unposted' } }, [6, 4, 5]],
      [person('Daughter'), [4]],
      [person('Father'), [6, 5, 2, 1]],
      [person('Son'), [6, 3]],
      [{ accountId: ledger.account('Joint wallet').id }, [6, 1]],
      [{ categoryId: ledger.category('Toys').id }, [3]],
      [{ amounts: { from: 30, to: 1000 } }, [3, 2, 1]],
      [{ text: 'CREPE' }, [1]],
      [{ text: 'epée EN' }, [3]],
      [{ text: '%' }, [2]],
      [{ text: '100%' }, [2]],
      [{ text: '_' }, [4]],
      [{ text: '1_0' }, []],
      [{ text: 'k\\s' }, [6]],
      [{ text: '"quoted"' }, [6]],
      [{ text: '東京' }, [6]],
      [{ text: '東京駅' }, [6]],
      [{ text: 'market epee' }, []],
      [
        {
          ...person('Father'),
          text: '100',
          posts: { kind: 'since', from: 2 },
          amounts: { from: 100 },
          before: '2026-03-01',
        },
        [5],
      ],
    ];
    for (const [criteria, ids] of cases) {
      const { accounts } = await ledger.client.reports.summary({ criteria });
      expect({
        criteria,
        ids: (await ledger.transactions(criteria)).map(({ id }) => id),
        ...(await ledger.client.transactions.count({ criteria })),
        spent: accounts.reduce((sum, { total }) => sum - total, 0),
      }).toEqual({ criteria, ids, count: ids.length, spent: ids.reduce((sum, id) => sum + SIZES[id], 0) });
    }
  });

  it('page by key, so that a new transaction neither repeats nor hides a row', async () => {
    const ledger = await openWithSix(backend);
    const first = await ledger.client.transactions.list({ limit: 1 });
    await ledger.record(paidFrom('Joint wallet').on('2026-03-15').item(-1, parents));
    const second = await ledger.client.transactions.list({ limit: 3, after: first.next });
    const third = await ledger.client.transactions.list({ limit: 2, after: second.next });
    expect([first, second, third].map((page) => page.transactions.map(({ id }) => id))).toEqual([
      [6],
      [4, 5, 3],
      [2, 1],
    ]);
    expect(third.next).toBeNull();
  });

  it('sum an empty selection to zero, and refuse a misspelt criterion', async () => {
    const ledger = await openFamily(backend);
    expect(await ledger.client.reports.summary({})).toEqual({ accounts: [], categories: [], wash: {}, netWorth: {} });
    await expect(ledger.client.reports.summary({ criteria: { acountId: 1 } })).rejects.toMatchObject({
      code: 'INVALID',
    });
  });

  it('give a summary for each month, from kept totals or not', async () => {
    const ledger = await openWithSix(backend);
    const spent = async (criteria) =>
      (await ledger.client.reports.monthly({ criteria })).map(({ month, categories }) => [
        month,
        ...categories.map(({ total }) => total),
      ]);
    expect(await spent({ dates: { from: '2026-01-06' } })).toEqual([
      ['2026-01', -200],
      ['2026-02', -50000, -30],
      ['2026-03', -600004],
    ]);
    expect(await spent({ text: '100' })).toEqual([
      ['2026-01', -200],
      ['2026-02', -50000],
    ]);
  });

  it('load a page of 500 in as many statements as a page of 1, and find a word that all of them hold', async () => {
    const receipt = bought('2026-01-05', 'Supermarket', 'Joint wallet', -1000, parents);
    const items = [-300, -300, -400].map((amount) => ({ ...receipt.items[0], amount }));
    const filled = await openFamily(backend, { transactions: Array(520).fill({ ...receipt, items }) });
    let statements = 0;
    const ledger = await filled.reopen(backend.orm, () => (statements += 1));
    const costOf = async (limit) => {
      statements = 0;
      expect((await ledger.client.transactions.list({ limit })).transactions).toHaveLength(limit);
      return statements;
    };
    expect(await costOf(500)).toBe(await costOf(1));
    expect(statements).toBeGreaterThanOrEqual(5);
    expect(await ledger.client.transactions.count({ criteria: { text: 'market' } })).toEqual({ count: 520 });
  });

  it('suggest the last use of each description, those that start with the text first', async () => {
    const ledger = await openFamily(backend, {
      transactions: ['Market', 'MARKET', 'Flea market', 'Supermarket', 'Bakery'].map((description) =>
        bought('2026-01-05', description, 'Joint wallet', -100, parents),
      ),
    });
    const suggested = await ledger.client.transactions.suggest({ text: 'mar' });
    expect(suggested.map(({ description }) => description)).toEqual(['MARKET', 'Flea market', 'Supermarket']);
  });
});
