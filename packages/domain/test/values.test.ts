import { detailsOf } from '../src/transaction.ts';
import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import {
  addDays,
  amountOf,
  currencyOf,
  datesOf,
  decimalsOf,
  firstDayOf,
  fold,
  formatDecimal,
  lastDayOf,
  fingerprintOf,
  localDate,
  localDayOf,
  monthsAndEnds,
  nameKey,
  nameOf,
  parseDecimal,
  selectsByDateAlone,
  sum,
} from '../src/index.ts';
import { anyAmount, anyDate, seeded } from './household.ts';

describe('money', () => {
  it('is written and read back exactly, with any number of decimals', async () => {
    await fc.assert(
      fc.property(anyAmount, fc.constantFrom(0, 2, 3), (amount, decimals) => {
        expect(parseDecimal(formatDecimal(amount, decimals), decimals)).toBe(amount);
      }),
      seeded,
    );
  });

  it.each([
    ['0.29', 29],
    ['-.5', -50],
    ['+12', 1200],
    ['1.100', 110],
    ['-0', 0],
    ['1000000000000.00', 1e14],
  ])('reads %s', (text, amount) => {
    expect(parseDecimal(text, 2)).toBe(amount);
  });

  it.each([
    ['1.005', 'more decimals'],
    ['', 'not an amount'],
    ['1e3', 'not an amount'],
    ['1000000000000.01', 'at most'],
  ])('refuses "%s"', (text, message) => {
    expect(() => parseDecimal(text, 2)).toThrow(message);
  });

  it('refuses a fraction of a minor unit', () => {
    expect(() => amountOf(12.5)).toThrow('12.5 is not a whole number of minor units');
  });

  it('refuses a total outside the safe range, but not one that only passes through it', () => {
    const large = Array.from({ length: 100 }, () => 1e14);
    expect(() => sum(large)).toThrow('too large');
    expect(sum([...large, 1, ...large.map((amount) => -amount)])).toBe(1);
  });

  it("knows each currency's decimals", () => {
    expect(['usd', 'JPY', 'KWD', 'HUF', 'IQD'].map((code) => decimalsOf(currencyOf(code)))).toEqual([2, 0, 3, 2, 3]);
    expect(() => currencyOf('dollars')).toThrow('"dollars" is not a currency code');
  });
});

describe('dates', () => {
  it.each(['2026-02-29', '2026-04-31', '2026-13-01', '2026-01-00', '0026-01-03', '2026-1-3', '2026-01-03T00:00'])(
    'refuse %s',
    (text) => {
      expect(() => localDate(text)).toThrow(`"${text}" is not a calendar date`);
    },
  );

  it('know leap years', () => {
    expect(['2024-02-28', '2100-02-28', '2025-12-31'].map((date) => addDays(localDate(date), 1))).toEqual([
      '2024-02-29',
      '2100-03-01',
      '2026-01-01',
    ]);
  });

  it("take today from the user's own clock, early and late in the day", () => {
    expect([0, 17, 23].map((hour) => localDayOf(new Date(2026, 6, 3, hour, 31).getTime()))).toEqual([
      '2026-07-03',
      '2026-07-03',
      '2026-07-03',
    ]);
  });

  it('cut a range into whole months and ends that cover each of its days once', async () => {
    await fc.assert(
      fc.property(
        anyDate,
        fc.integer({ min: -3, max: 100 }),
        fc.constantFrom('both', 'from', 'to'),
        (start, length, ends) => {
          const range = {
            from: ends === 'to' ? undefined : start,
            to: ends === 'from' ? undefined : addDays(start, length),
          };
          const { months, ends: ragged } = monthsAndEnds(range);
          const parts = months
            ? [...ragged, { from: months.from && firstDayOf(months.from), to: months.to && lastDayOf(months.to) }]
            : ragged;
          const holds =
            (day) =>
            ({ from = '0', to = 'z' }) =>
              from <= day && day <= to;
          const days = Array.from({ length: 180 }, (_, index) => addDays(start, index - 40));
          expect(days.map((day) => parts.filter(holds(day)).length)).toEqual(
            days.map((day) => Number(holds(day)(range))),
          );
        },
      ),
      seeded,
    );
  });
});

describe('names', () => {
  it.each([
    ['Café', 'CAFE\u0301'],
    ['Straße', 'STRASSE'],
    ['ΟΔΟΣ', 'οδοσ'],
    ['Ａｎｎ', ' ann '],
  ])('take %s and %s for the same', (one, other) => {
    expect(nameKey(one)).toBe(nameKey(other));
  });

  it('keep accents apart, although a search does not', () => {
    expect(nameKey('René')).not.toBe(nameKey('Rene'));
    expect(fold('Crème  Brûlée, Łódź')).toBe('creme brulee, lodz');
  });

  it.each([
    [' ', 'empty'],
    ['a\0b', 'cannot be printed'],
    ['\ud83d', 'cannot be printed'],
    ['x'.repeat(201), 'at most 200'],
  ])('refuse %j', (name, message) => {
    expect(() => nameOf(name)).toThrow(message);
  });

  it('see one payee behind changing references', () => {
    expect(fingerprintOf('CORNER SHOP 03/01 REF A1234')).toBe(fingerprintOf('Corner Shop 17/02 ref B99'));
  });
});

describe('criteria', () => {
  it('take the earlier of two last days', () => {
    expect(datesOf({ before: '2026-03-01', dates: { from: '2026-01-01', to: '2026-06-30' } })).toEqual({
      from: '2026-01-01',
      to: '2026-02-28',
    });
    expect(datesOf({ before: '2026-03-01', dates: { to: '2026-01-31' } })).toEqual({ to: '2026-01-31' });
  });

  it('can be answered from kept totals only when they select by date alone', () => {
    expect(selectsByDateAlone({ dates: { from: '2026-01-01' }, text: ' ', numbers: {} })).toBe(true);
    const others = [
      { text: 'a' },
      { accountId: 1 },
      { categoryId: 1 },
      { participantId: 1 },
      { posts: { kind: 'posted' } },
      { amounts: { from: 0 } },
      { numbers: { to: 3 } },
    ];
    expect(others.filter(selectsByDateAlone)).toEqual([]);
  });
});

describe("a transaction's details", () => {
  it('keep what a caller leaves out, and clear what it sets to nothing', () => {
    const stored = { description: 'Bakery', byId: 7, postId: 3 };
    expect(detailsOf({ description: 'Baker' }, stored)).toEqual({ description: 'Baker', byId: 7 });
    expect(detailsOf({ byId: null }, stored)).toEqual({ description: 'Bakery', byId: null });
    expect(detailsOf({})).toEqual({ description: '', byId: null });
  });
});
