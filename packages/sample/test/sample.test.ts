import { backends, openEmpty, openFamily } from '@lek/testing';
import { describe, expect, it } from 'vitest';
import { fillWithSample, sampleDocument } from '../src/sample.ts';

const today = '2026-03-18';
const documentOf = async (options) =>
  JSON.parse((await Array.fromAsync(sampleDocument({ seed: 1, today, ...options }))).join(''));

describe('the sample document', () => {
  it.each([1, 2, 7, 50, 1000])('has exactly %i transactions, and ends today', async (transactions) => {
    const document = await documentOf({ transactions });
    expect(document.transactions).toHaveLength(transactions);
    expect(document.transactions.at(-1).date).toBe(today);
  });

  it('is the same for one seed, and differs for another', async () => {
    const amounts = async (seed) =>
      (await documentOf({ transactions: 60, seed })).transactions.map(({ movements }) => movements);
    expect(await amounts(1)).toEqual(await amounts(1));
    expect(await amounts(1)).not.toEqual(await amounts(2));
  });
});

describe.each(backends)('the sample family with $orm on $database', (backend) => {
  it('keeps the rules, stays out of the red, and has a week to post', async () => {
    const ledger = await openEmpty(backend);
    await fillWithSample(ledger.open, { transactions: 600, seed: 1, today });

    const { accounts, categories } = await ledger.summary();
    expect(Object.keys(accounts).filter((name) => accounts[name].total < 0)).toEqual(['Credit card', 'Mortgage']);
    expect(Object.keys(categories)).toEqual(
      expect.arrayContaining(['Salary', 'Rent', 'Mortgage interest', 'Allowance']),
    );
    expect((await ledger.transactions({ posts: { kind: 'unposted' } })).at(-1).date > '2026-03-07').toBe(true);
    expect(await ledger.problems()).toEqual([]);
  });

  it("is never mixed into a family's own ledger", async () => {
    const ledger = await openFamily(backend);
    await expect(fillWithSample(ledger.open, { transactions: 10, seed: 1, today })).rejects.toThrow(
      'needs a new ledger',
    );
  });
});
