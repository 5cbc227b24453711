import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { accountIn, routesFor, settle, sumByParticipant, transferBetween } from '../src/index.ts';
import {
  anyDate,
  family,
  FATHER,
  HERS,
  HIS,
  JOINT,
  MOTHER,
  SAVINGS,
  seeded,
  SON,
  SONS,
  total,
  wash,
} from './household.ts';

const washFrom = (balances) => Object.fromEntries(balances.map((amount, index) => [index + 1, amount]));
const left = (before, payments) =>
  sumByParticipant([before, ...payments.map(({ fromId, toId, amount }) => ({ [fromId]: amount, [toId]: -amount }))]);
const anyBalances = (maxLength) =>
  fc.array(fc.integer({ min: -6, max: 6 }), { maxLength, size: 'max' }).map((some) => [...some, 0 - total(some)]);

/** Tries every way of passing the first balance on to someone else. */
function fewest([first, ...rest]) {
  if (first === undefined) return 0;
  if (first === 0) return fewest(rest);
  return (
    1 +
    Math.min(...rest.flatMap((other, index) => (other * first < 0 ? [fewest(rest.with(index, other + first))] : [])))
  );
}

describe('settling', () => {
  it('takes three payments where matching the largest first takes four', () => {
    expect(settle(washFrom([5, 4, -4, -3, -2]))).toEqual([
      { fromId: 3, toId: 2, amount: 4 },
      { fromId: 4, toId: 1, amount: 3 },
      { fromId: 5, toId: 1, amount: 2 },
    ]);
  });

  it('clears everyone with the fewest payments', async () => {
    await fc.assert(
      fc.property(anyBalances(7), (balances) => {
        const payments = settle(washFrom(balances));
        expect(left(washFrom(balances), payments)).toEqual({});
        expect(payments).toHaveLength(fewest(balances));
      }),
      seeded,
    );
  });

  it('is still exact for sixteen people', () => {
    const circles = [1, 100].flatMap((scale) => [5, 4, -4, -3, -2].map((amount) => amount * scale));
    expect(settle(washFrom([...circles, 9000, -9000, 70_000, -70_000, 800_000, -800_000]))).toHaveLength(9);
  });

  it('clears a larger group with fewer payments than people', () => {
    const balances = [...Array.from({ length: 39 }, (_, index) => index + 1), -780];
    const payments = settle(washFrom(balances));
    expect(left(washFrom(balances), payments)).toEqual({});
    expect(payments).toHaveLength(39);
  });
});

describe('the accounts for a payment', () => {
  const routes = (payment, date = '2026-01-03') => routesFor(payment, { family, date }).map(Object.values);

  it('move twice the debt when one of them is shared 1:1', () => {
    expect(routes({ fromId: FATHER, toId: MOTHER, amount: 200 })).toEqual([
      [HIS, HERS, 200],
      [JOINT, HERS, 400],
      [HIS, JOINT, 400],
      [HIS, SAVINGS, 400],
      [SAVINGS, HERS, 400],
    ]);
  });

  it("leave out those that would move someone else's wash", () => {
    expect(routes({ fromId: FATHER, toId: SON, amount: 500 })).toEqual([[HIS, SONS, 500]]);
  });

  it('clear exactly the payment, however the shared account is owned', async () => {
    const weight = fc.integer({ min: 1, max: 9 });
    await fc.assert(
      fc.property(fc.integer({ min: 1, max: 99_999 }), weight, weight, anyDate, (amount, his, hers, date) => {
        const changed = {
          ...family,
          accounts: [
            { ...family.accounts[0], owners: { [FATHER]: his, [MOTHER]: hers } },
            ...family.accounts.slice(1, 3),
          ],
        };
        const found = routesFor({ fromId: FATHER, toId: MOTHER, amount }, { family: changed, date });
        expect(found).toHaveLength(3);
        for (const { fromAccountId, toAccountId, amountMoved } of found) {
          const movements = transferBetween(
            accountIn(changed, fromAccountId),
            accountIn(changed, toAccountId),
            amountMoved,
          );
          expect(wash(movements, [], date)).toEqual({ [FATHER]: amount, [MOTHER]: -amount });
        }
      }),
      seeded,
    );
  });
});
