import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import {
  addDays,
  addMonths,
  allocationsOf,
  byName,
  checkRules,
  divideDraft,
  familyTotal,
  lastDayOf,
  sharesOf,
  sumByParticipant,
  washOf,
  weightsOf,
} from '../src/index.ts';
import {
  anyAmount,
  anyDate,
  anyItems,
  anyWeights,
  divided,
  draft,
  family,
  FATHER,
  HIS,
  item,
  JOINT,
  MOTHER,
  moved,
  parents,
  SAVINGS,
  seeded,
  SON,
  total,
  wash,
} from './household.ts';

const paidFor = (items, weights) => [moved(JOINT, total(items.map(({ amount }) => amount)), weights)];

/** Whether every part is less than `units` from exact. */
function isWithin(units, { amount, allocations }, weights) {
  const whole = BigInt(total(Object.values(weights)));
  return Object.entries(weights).every(([id, weight]) => {
    const error = BigInt(allocations[id] ?? 0) * whole - BigInt(amount) * BigInt(weight);
    return error < BigInt(units) * whole && error > -BigInt(units) * whole;
  });
}

describe('dividing', () => {
  it('gives parts that sum to the whole, nothing for no weight, and less than two units from exact', async () => {
    await fc.assert(
      fc.property(anyItems, anyDate, (items, date) => {
        divided([], items, date).items.forEach((line, index) => {
          expect(total(Object.values(line.allocations))).toBe(line.amount);
          expect(Object.keys(line.allocations).filter((id) => items[index].split[id] === 0)).toEqual([]);
          expect(isWithin(2, line, items[index].split)).toBe(true);
        });
      }),
      seeded,
    );
  });

  it('is less than one unit from exact in a one-item transaction', async () => {
    await fc.assert(
      fc.property(anyAmount, anyWeights, anyDate, (amount, weights, date) => {
        expect(isWithin(1, divided([], [item(amount, weights)], date).items[0], weights)).toBe(true);
      }),
      seeded,
    );
  });

  it('keeps the three rules', async () => {
    await fc.assert(
      fc.property(anyItems, anyWeights, anyDate, (items, owners, date) => {
        const transaction = divided(paidFor(items, owners), items, date);
        checkRules(transaction, 'USD');
        expect(familyTotal(washOf(transaction))).toBe(0);
        expect(sumByParticipant([sharesOf(transaction), washOf(transaction)])).toEqual(allocationsOf(transaction));
      }),
      seeded,
    );
  });

  it('does not depend on ids or on the order of entry', async () => {
    const backwards = (weights) =>
      Object.fromEntries(Object.entries(weights).map(([id, weight]) => [100 - Number(id), weight]));
    const renumbered = {
      ...family,
      participants: family.participants.map(({ id, name }) => ({ id: 100 - id, name })).toReversed(),
    };
    await fc.assert(
      fc.property(anyItems, anyDate, (items, date) => {
        const others = items.map((line) => ({ ...line, split: backwards(line.split) })).toReversed();
        const there = divideDraft(draft([], others, date), renumbered).items.map((line) =>
          byName(line.allocations, renumbered),
        );
        expect(there.toReversed()).toEqual(
          divided([], items, date).items.map((line) => byName(line.allocations, family)),
        );
      }),
      seeded,
    );
  });

  it('creates no debt on a receipt split as its account is owned', async () => {
    await fc.assert(
      fc.property(
        fc.array(anyAmount, { minLength: 1, maxLength: 30 }),
        anyWeights,
        anyDate,
        (amounts, owners, date) => {
          const items = amounts.map((amount) => item(amount, owners));
          expect(wash(paidFor(items, owners), items, date)).toEqual({});
        },
      ),
      seeded,
    );
  });

  it('creates no debt on a transfer between accounts owned 1:1 and 50:50', async () => {
    await fc.assert(
      fc.property(anyAmount, anyDate, (amount, date) => {
        expect(wash([moved(JOINT, 0 - amount), moved(SAVINGS, amount)], [], date)).toEqual({});
      }),
      seeded,
    );
  });

  it('splits 1.00 three ways into 0.34, 0.33 and 0.33', () => {
    const transaction = divided([moved(HIS, -100)], [item(-100, { ...parents, [SON]: 1 })]);
    expect(Object.values(transaction.items[0].allocations).toSorted((left, right) => left - right)).toEqual([
      -34, -33, -33,
    ]);
    expect(familyTotal(washOf(transaction))).toBe(0);
  });

  it.each([
    ['a negative weight', { [FATHER]: 2, [MOTHER]: -1 }, 'cannot be negative'],
    ['weights that are all zero', { [FATHER]: 0 }, 'above zero'],
    ['a fractional weight', { [FATHER]: 0.5 }, 'whole number'],
    ['a weight past the limit', { [FATHER]: 1e14 + 1 }, 'at most'],
  ])('refuses %s', (_, weights, message) => {
    expect(() => weightsOf(weights)).toThrow(message);
  });
});

describe('the odd cents of a 9.99 bill split 1:1', () => {
  const times = (count, dateOf) => Array.from({ length: count }, (_, index) => dateOf(index));
  const monthOn = (start, index) => addMonths(start.slice(0, 7), index);

  it.each([
    ['daily for a year', (start) => times(365, (index) => addDays(start, index))],
    ['weekly for a year', (start) => times(52, (index) => addDays(start, 7 * index))],
    ['fortnightly for two years', (start) => times(52, (index) => addDays(start, 14 * index))],
    [
      'monthly for two years',
      (start) =>
        times(
          24,
          (index) => [`${monthOn(start, index)}-${start.slice(8)}`, lastDayOf(monthOn(start, index))].toSorted()[0],
        ),
    ],
    ['at each end of month for two years', (start) => times(24, (index) => lastDayOf(monthOn(start, index)))],
  ])('are fair %s', async (_, datesFrom) => {
    await fc.assert(
      fc.property(anyDate, (start) => {
        const dates = datesFrom(start);
        const his = dates.filter(
          (date) => divided([], [item(-999, parents)], date).items[0].allocations[FATHER] === -500,
        ).length;
        expect(Math.max(his, dates.length - his)).toBeLessThanOrEqual((dates.length * 2) / 3);
      }),
      { ...seeded, numRuns: 60 },
    );
  });
});
