import { dateHabitsOf, parseTypedAmount, parseTypedDate, Refusal } from '@lek/domain';
import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';

const english = { decimals: 2, decimalMark: '.', currencyWords: ['USD'] };
const german = { decimals: 2, decimalMark: ',' };

describe('a typed amount', () => {
  it.each([
    ['12', 1200],
    ['.5', 50],
    ['12.', 1200],
    ['12,5', 1250],
    ['$12', 1200],
    ['12 usd', 1200],
    ['−3', -300],
    ['1,234.50', 123450],
    ['1.234,50', 123450],
    ['1 234,50', 123450],
    ["1'234.50", 123450],
    ['1,23,456.00', 12345600],
    ['１２．４０', 1240],
    ['١٢٫٤', 1240],
    ['12.40+3*2', 1840],
    ['(10+5)/3', 500],
    ['10/3', 333],
    ['0.05/2', 3],
    ['0.1+0.2', 30],
    ['2x4.99', 998],
    ['19.99*1.075', 2149],
    ['10-2-3', 500],
    ['1000000000000', 1e14],
  ])('reads %s as %i', (text, units) => {
    expect(parseTypedAmount(text, english)).toBe(units);
  });

  it('lets the locale settle what could be read both ways', () => {
    expect([parseTypedAmount('1,234', english), parseTypedAmount('1.234', german)]).toEqual([123400, 123400]);
    expect(parseTypedAmount('1.234', { ...english, decimals: 3 })).toBe(1234);
    expect(() => parseTypedAmount('1.234', english)).toThrow('at most 2 decimals');
  });

  it.each([
    ['1240', 1240],
    ['12.4', 1240],
    ['1240+3.00', 1540],
    ['3*250', 750],
    ['3*2.50', 750],
  ])('reads %s as %i on a till', (text, units) => {
    expect(parseTypedAmount(text, { ...english, centsWithoutPoint: true })).toBe(units);
  });

  it.each([
    ['abc', 'is not an amount'],
    ['1e3', 'is not an amount'],
    ['1,2,3', 'is not an amount'],
    ['12 5', 'is not an amount'],
    ['$', 'is not an amount'],
    ['12+', 'missing a number'],
    ['(1', 'bracket'],
    ['1)', 'missing a sign'],
    ['1/0', 'by zero'],
    ['1000000000000.01', 'at most 10^14'],
    ['('.repeat(201), 'at most 200 characters'],
  ])('refuses %s', (text, cause) => {
    expect(() => parseTypedAmount(text, english)).toThrow(cause);
  });
});

describe('a typed date', () => {
  const saturday = '2026-01-10';
  it.each([
    ['en-US', '3/7', '2026-03-07'],
    ['en-GB', '3/7', '2026-07-03'],
    ['en-US', '12/28', '2025-12-28'],
    ['de-DE', '3.7.25', '2025-07-03'],
    ['de-DE', '2025-07-03', '2025-07-03'],
    ['de-DE', '3. März', '2026-03-03'],
    ['de-DE', 'vorgestern', '2026-01-08'],
    ['de-DE', 'yesterday', '2026-01-09'],
    ['fr-FR', '1er août 2025', '2025-08-01'],
    ['ja-JP', '25/7/3', '2025-07-03'],
    ['ja-JP', '2025年7月3日', '2025-07-03'],
    ['en-US', 'July 3rd, 2025', '2025-07-03'],
    ['en-US', '20250703', '2025-07-03'],
    ['en-US', '5', '2026-01-05'],
    ['en-US', '28', '2025-12-28'],
    ['en-US', 't', saturday],
    ['en-US', 'y', '2026-01-09'],
    ['en-US', 'Fri', '2026-01-09'],
    ['en-US', 'sunday', '2026-01-04'],
    ['en-US', 'sat', saturday],
    ['en-US', '-10', '2025-12-31'],
    ['en-US', '1/1/99', '1999-01-01'],
  ])('in %s reads %s as %s', (locale, text, date) => {
    expect(parseTypedDate(text, saturday, dateHabitsOf(locale))).toBe(date);
  });

  it.each([
    ['2/29/2025', 'no day 29'],
    ['13/1', 'no month 13'],
    ['1/1/202', 'two digits or four'],
    ['3 ju', 'is not a date'],
    ['soon', 'is not a date'],
    ['1/2/3/4', 'is not a date'],
  ])('refuses %s', (text, cause) => {
    expect(() => parseTypedDate(text, saturday, dateHabitsOf('en-US'))).toThrow(cause);
  });
});

it('answers any typing with a value or a refusal', async () => {
  const habits = dateHabitsOf('en-US');
  const outcome = (parse) => {
    try {
      return parse();
    } catch (error) {
      return error instanceof Refusal ? 'refused' : error;
    }
  };
  const typing = fc.string({ unit: fc.constantFrom(...'0123456789.,+-*/() $jmar'.split('')) });
  await fc.assert(
    fc.property(typing, (text) => {
      expect(outcome(() => parseTypedAmount(text, english))).not.toBeInstanceOf(Error);
      expect(outcome(() => parseTypedDate(text, '2026-01-10', habits))).not.toBeInstanceOf(Error);
    }),
    { seed: 1, numRuns: 2000 },
  );
});
