import { addDays, DATE_ORDERS, dayNumber, fold, isLocalDate, localDate, msg, refusal, type Message } from '@lek/domain';
import type { DateOrder, LocalDate } from '@lek/domain';
import { monthFinder } from './month-names.ts';

/** The day that a written date means under each order in which it means one. */
export type Readings = Readonly<Partial<Record<DateOrder, LocalDate>>>;
export type DateReader = (text: string) => Readings | undefined;

const MAX_DATE_LENGTH = 64;
const TIME =
  /(?:t|[\s,;:_-]+|^)(?:at |um )?\d{1,2}:\d\d(?::\d\d(?:[.,]\d+)?)?(?: ?[ap]\.?m\b\.?)?(?: ?(?:z|uhr|[a-z]{2,4}t|utc|gmt)\b)?(?: ?[+-]\d\d?:?\d{0,2})?/;
const FILLERS = /(?<=\d)(?:st|nd|rd|th|er)\b|\b(?:de|del|of)\b|[年月日년월일]|(?<=\d ?)[гр]\.?$|\(.{1,3}\)/gu;
const BUDDHIST_ERA = 543;
const TAIWANESE_ERA = 1911;

function fullYear(digits: string): number {
  const year = Number(digits);
  if (digits.length === 3) return year + TAIWANESE_ERA;
  if (digits.length === 2) return year + (year < 70 ? 2000 : 1900);
  return year > 2400 ? year - BUDDHIST_ERA : year;
}

function dayOf(year = '', month = '', day = ''): LocalDate | undefined {
  if (month.length > 2 || day.length > 2) return undefined;
  const text = `${fullYear(year)}-${month.padStart(2, '0')}-${day.padStart(2, '0')}`;
  return isLocalDate(text) && text >= '1900' && text < '2200' ? text : undefined;
}

function certain(date: LocalDate | undefined): Readings | undefined {
  return date && { dmy: date, mdy: date, ymd: date };
}

function possible(readings: Readings): Readings | undefined {
  return (readings.dmy ?? readings.mdy ?? readings.ymd) && readings;
}

function fromNumbers([first = '', second = '', third = '']: readonly string[]): Readings | undefined {
  if (first.length > 2) return certain(dayOf(first, second, third));
  if (third.length === 3) return undefined;
  return possible({
    dmy: dayOf(third, second, first),
    mdy: dayOf(third, first, second),
    ymd: dayOf(first, second, third),
  });
}

function fromCompact(digits: string): Readings | undefined {
  const yearFirst = dayOf(digits.slice(0, 4), digits.slice(4, 6), digits.slice(6, 8));
  if (yearFirst || digits.length > 8) return certain(yearFirst);
  return fromNumbers([digits.slice(0, 2), digits.slice(2, 4), digits.slice(4)]);
}

/** Reads dates as people and banks write them. A time or a zone is dropped: the bank's own day counts. */
export function dateReader(): DateReader {
  const monthOf = monthFinder();
  const known = new Map<string, Readings | undefined>();

  function fromWords(words: readonly string[], [first = '', second = '']: readonly string[]): Readings | undefined {
    // Of two words, the first is the day of the week.
    const month = monthOf(words.at(-1) ?? '') ?? monthOf(words[0] ?? '');
    if (!month) return undefined;
    return certain(first.length === 4 ? dayOf(first, `${month}`, second) : dayOf(second, `${month}`, first));
  }

  function read(written: string): Readings | undefined {
    const text = fold(written)
      .replace(TIME, ' ')
      .replace(/(?<=\d{4}|\d\d-\d\d)[ -]\d\d\.\d\d\.\d\d(?:\.\d+)?$/, '')
      .replaceAll(FILLERS, ' ')
      // Quicken writes 2005 as ' 5.
      .replace(/(?<=\d)' ?(\d)$/, '/0$1')
      .trim();
    if (/^\d{8}(?:\d{6})?$/.test(text)) return fromCompact(text);
    // Grouped digits with a decimal part are an amount.
    if (!/^[\p{L}\d][\p{L}\p{M}\d\s.,/'-]*$/u.test(text) || /^\d+[ .,']\d{3}\b|\d,\d\d?$/.test(text)) return undefined;
    const numbers = text.match(/\d+/g) ?? [];
    const words = text.match(/[\p{L}\p{M}]+/gu) ?? [];
    if (numbers.length === 3 && words.length === 0) return fromNumbers(numbers);
    if (numbers.length === 3 && words.length === 1 && /^\p{L}+[.,]* \d+[./-]\d+[./-]\d+$/u.test(text)) {
      return /^(?:mon|tue|wed|thu|fri|sat|sun|(?:mo|di|mi|do|fr|sa|so)\b)/.test(text)
        ? fromNumbers(numbers)
        : undefined;
    }
    if (/\d\.\d\d\b/.test(text)) return undefined;
    const hasDayAndYear = numbers.length === 2 && numbers.every((digits) => digits.length !== 3 && digits.length < 5);
    return hasDayAndYear && words.length >= 1 && words.length <= 2 ? fromWords(words, numbers) : undefined;
  }

  return (text) => {
    if (text.length < 6 || text.length > MAX_DATE_LENGTH || !/\d/.test(text.normalize('NFKC'))) return undefined;
    if (!known.has(text)) known.set(text, read(text));
    return known.get(text);
  };
}

/** Plain numbers that are dates only under a heading that says so: a spreadsheet's day count, or six digits. */
export function readNumberAsDate(text: string): Readings | undefined {
  if (/^\d{6}$/.test(text)) return fromNumbers([text.slice(0, 2), text.slice(2, 4), text.slice(4)]);
  if (!/^[2-6]\d{4}(?:[.,]\d+)?$/.test(text)) return undefined;
  return certain(addDays(localDate('1899-12-30'), Number(text.slice(0, 5))));
}

export interface WrittenDate {
  readonly line: number;
  readonly text: string;
  readonly readings: Readings;
}

export interface OrderEvidence {
  /** What the user said about this file. */
  readonly chosen?: DateOrder;
  /** What they said about the bank's last one. It counts only where this file leaves a doubt. */
  readonly usual?: DateOrder;
  /** Dates elsewhere in the file, such as value dates or the period in its title. */
  readonly others?: () => readonly Readings[];
}

function spanOf(dates: readonly WrittenDate[], order: DateOrder): number {
  const days = [...new Set(dates.flatMap(({ readings }) => readings[order] ?? []))].toSorted();
  const [first, last] = [days[0], days.at(-1)];
  return first && last ? dayNumber(last) - dayNumber(first) : 0;
}

function bestOrders(orders: readonly DateOrder[], all: readonly Readings[]): DateOrder[] {
  const counts = orders.map((order) => all.filter((readings) => readings[order]).length);
  return orders.filter((_, index) => counts[index] === Math.max(...counts));
}

/** Nearly any date with a short year could begin with it, so that order stays only if it draws the dates together. */
function weighYearFirst(orders: DateOrder[], dates: readonly WrittenDate[]): DateOrder[] {
  const others = orders.filter((order) => order !== 'ymd');
  if (others.length === 0 || others.length === orders.length) return orders;
  const [yearFirst, yearLast] = [spanOf(dates, 'ymd'), Math.min(...others.map((order) => spanOf(dates, order)))];
  if (yearFirst >= yearLast) return others;
  const manyDays = new Set(dates.map(({ readings }) => readings.ymd)).size >= 5;
  return manyDays && yearFirst < 400 && yearLast > 3650 ? ['ymd'] : orders;
}

/** Decides the order from all of a file's dates, and asks if more than one fits. */
export function decideDateOrder(dates: readonly WrittenDate[], { chosen, usual, others }: OrderEvidence): DateOrder {
  if (chosen) return chosen;
  const doubtAmong = (orders: readonly DateOrder[]): WrittenDate | undefined =>
    dates.find(({ readings }) => orders.some((order) => readings[order] !== readings[orders[0] ?? order]));
  const allReadings = dates.map(({ readings }) => readings);
  const fitting = bestOrders(DATE_ORDERS, allReadings);
  if (usual && fitting.includes(usual)) return usual;
  let orders = weighYearFirst(fitting, dates);
  if (doubtAmong(orders)) orders = bestOrders(orders, others?.() ?? []);
  const doubt = doubtAmong(orders);
  // If no order reads every date, the caller has a more useful thing to say: which line fails.
  if (!doubt || dates.some(({ readings }) => !readings[orders[0] ?? 'dmy'])) return orders[0] ?? 'dmy';
  const spelt = new Intl.DateTimeFormat('en-GB', { dateStyle: 'long', timeZone: 'UTC' });
  const choices = orders
    .map((order): Message => msg('dateInOrder', { date: spelt.format(Date.parse(doubt.readings[order] ?? '')), order }))
    .reduce((first, second) => msg('either', { first, second }));
  // The orders are for whoever offers them as answers.
  const values = { line: doubt.line, text: doubt.text, choices, orders };
  throw refusal('dateOrderUnclear', values).at('dateOrder');
}

export function dateUnder(order: DateOrder, { line, text, readings }: WrittenDate): LocalDate {
  const date = readings[order];
  if (!date) throw refusal('dateNotInOrder', { line, text, order });
  return date;
}
