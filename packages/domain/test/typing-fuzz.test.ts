import * as fc from 'fast-check';
import { expect, it } from 'vitest';
import { dateHabitsOf, isLocalDate, MAX_AMOUNT, parseTypedAmount, parseTypedDate, Refusal } from '../src/index.ts';

const AMOUNTS = [
  '1.234,50',
  '1,234.50',
  '$12',
  '12.40+3*2',
  '(100-0.01)/3',
  "1'234.5",
  '-1 234,56 €',
  '１２３４',
  '999999999999.99*9',
];
const DATES = [
  '3/7',
  'yesterday',
  '2026-01-03',
  '31.12.25',
  '3 Jan 2026',
  'Feb 29',
  '2026年1月3日',
  '-3',
  'last friday',
  '12/31/9999',
];
const NOISE = [
  ...'0123456789.,+-*/() $e'.split(''),
  '/0',
  '9999999999',
  '\0',
  '\ud83d',
  '٣',
  '−',
  '__proto__',
  'constructor',
];

function mutationsOf(samples) {
  const edit = fc.tuple(fc.nat(20), fc.nat(3), fc.oneof(fc.constantFrom(...NOISE), fc.constantFrom('', ...samples)));
  return fc
    .tuple(fc.constantFrom(...samples), fc.array(edit, { minLength: 1, maxLength: 4 }))
    .map(([sample, edits]) =>
      edits.reduce((text, [at, cut, put]) => text.slice(0, at) + put + text.slice(at + cut), sample),
    );
}

function isSoundOrRefused(parse, isSound) {
  try {
    return isSound(parse());
  } catch (error) {
    return error instanceof Refusal || error;
  }
}

it('reads a mangled amount as whole minor units within the limit, or refuses it', async () => {
  const habits = fc.record({
    decimals: fc.constantFrom(0, 2, 3),
    decimalMark: fc.constantFrom('.', ','),
    centsWithoutPoint: fc.boolean(),
  });
  const isAmount = (amount) => Number.isInteger(amount) && Math.abs(amount) <= MAX_AMOUNT;
  await fc.assert(
    fc.property(mutationsOf(AMOUNTS), habits, (text, own) => {
      expect(isSoundOrRefused(() => parseTypedAmount(text, own), isAmount)).toBe(true);
    }),
    { seed: 7, numRuns: 3000 },
  );
});

it('reads a mangled date as a day of the calendar, or refuses it', async () => {
  await fc.assert(
    fc.property(
      mutationsOf(DATES),
      fc.constantFrom(...['en-US', 'de-DE', 'ja-JP'].map(dateHabitsOf)),
      (text, habits) => {
        expect(isSoundOrRefused(() => parseTypedDate(text, '2026-01-10', habits), isLocalDate)).toBe(true);
      },
    ),
    { seed: 7, numRuns: 3000 },
  );
});
