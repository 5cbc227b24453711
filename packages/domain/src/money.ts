import type { Branded } from './brand.ts';
import { refusal } from './refusal.ts';

/** A whole number of minor units. Money leaving the family is negative. */
export type Money = Branded<number, 'Money'>;

/** The size of one amount or weight. Totals may be larger, up to the safe-integer range. */
export const MAX_AMOUNT = 10 ** 14;

export function isMoney(value: number): value is Money {
  return Number.isSafeInteger(value);
}

/** A total. Drivers hand wide integers over as numbers, bigints or text. */
export function money(value: number | bigint | string): Money {
  // Adding zero turns -0 into 0.
  const units = Number(value) + 0;
  if (isMoney(units)) return units;
  if (Math.abs(units) > Number.MAX_SAFE_INTEGER) throw refusal('totalTooLarge');
  throw refusal('notMinorUnits', { value: String(value) });
}

/** One amount, as someone entered it. */
export function amountOf(value: number | bigint): Money {
  if (Math.abs(Number(value)) > MAX_AMOUNT) throw refusal('amountTooLarge');
  return money(value);
}

export const ZERO: Money = money(0);

export function add(left: Money, right: Money): Money {
  return money(left + right);
}

export function minus(left: Money, right: Money): Money {
  return money(left - right);
}

export function negate(amount: Money): Money {
  return minus(ZERO, amount);
}

export function magnitude(amount: Money): Money {
  return money(Math.abs(amount));
}

export function sum(amounts: Iterable<Money>): Money {
  // Only the result has to be in range, not each step towards it.
  let total = 0n;
  for (const amount of amounts) total += BigInt(amount);
  return money(total);
}

export function totalOf(lines: readonly { readonly amount: Money }[]): Money {
  return sum(lines.map((line) => line.amount));
}

/** Reads plain decimal text such as `-1234.5`, never through a float. */
export function parseDecimal(text: string, decimals: number): Money {
  const [, sign, whole = '', fraction = ''] = /^([+-]?)(\d{0,40})(?:\.(\d{0,40}))?$/.exec(text) ?? [];
  if (whole + fraction === '') throw refusal('notAnAmount', { text });
  if (/[1-9]/.test(fraction.slice(decimals))) throw refusal('moreDecimalsThanCurrency', { text, decimals });
  const units = BigInt(whole + fraction.slice(0, decimals).padEnd(decimals, '0'));
  return amountOf(sign === '-' ? -units : units);
}

/** Plain decimal text such as `-1234.50`, for files and messages. */
export function formatDecimal(amount: Money, decimals: number): string {
  const digits = String(Math.abs(amount)).padStart(decimals + 1, '0');
  const point = digits.length - decimals;
  return `${amount < 0 ? '-' : ''}${digits.slice(0, point)}${decimals > 0 ? '.' : ''}${digits.slice(point)}`;
}
