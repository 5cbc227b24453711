import type { Branded } from './brand.ts';
import { refusal } from './refusal.ts';

/** A calendar date with no zone, as `YYYY-MM-DD`, so that text order is date order. */
export type LocalDate = Branded<string, 'LocalDate'>;
/** `YYYY-MM`. */
export type Month = Branded<string, 'Month'>;

/** Both ends are included. A missing end is open. */
export interface Range<Value> {
  readonly from?: Value;
  readonly to?: Value;
}

export interface DateParts {
  readonly year: number;
  readonly month: number;
  readonly day: number;
}

const DAY_MS = 86_400_000;

export function daysInMonth(year: number, month: number): number {
  return new Date(Date.UTC(year, month, 0)).getUTCDate();
}

export function partsOf(date: LocalDate): DateParts {
  return splitDate(date);
}

function splitDate(text: string): DateParts {
  return { year: Number(text.slice(0, 4)), month: Number(text.slice(5, 7)), day: Number(text.slice(8, 10)) };
}

export function isMonth(text: string): text is Month {
  return /^[1-9]\d{3}-(0[1-9]|1[0-2])$/.test(text);
}

export function isLocalDate(text: string): text is LocalDate {
  if (!/^[1-9]\d{3}-(0[1-9]|1[0-2])-\d\d$/.test(text)) return false;
  const { year, month, day } = splitDate(text);
  return day >= 1 && (day <= 28 || day <= daysInMonth(year, month));
}

export function localDate(text: string): LocalDate {
  if (!isLocalDate(text)) throw refusal('notACalendarDate', { text });
  return text;
}

export function yearMonth(text: string): Month {
  if (!isMonth(text)) throw refusal('notAMonth', { text });
  return text;
}

function twoDigits(value: number): string {
  return String(value).padStart(2, '0');
}

export function dateFrom({ year, month, day }: DateParts): LocalDate {
  return localDate(`${year}-${twoDigits(month)}-${twoDigits(day)}`);
}

/** The day that an instant falls on where the user is. */
export function localDayOf(instantMs: number): LocalDate {
  const instant = new Date(instantMs);
  return dateFrom({ year: instant.getFullYear(), month: instant.getMonth() + 1, day: instant.getDate() });
}

/** Days since 1 January 1970. */
export function dayNumber(date: LocalDate): number {
  return Date.parse(date) / DAY_MS;
}

export function addDays(date: LocalDate, days: number): LocalDate {
  const moved = new Date((dayNumber(date) + days) * DAY_MS);
  return dateFrom({ year: moved.getUTCFullYear(), month: moved.getUTCMonth() + 1, day: moved.getUTCDate() });
}

export function monthOf(date: LocalDate): Month {
  return yearMonth(date.slice(0, 7));
}

export function addMonths(month: Month, months: number): Month {
  const start = partsOf(firstDayOf(month));
  const index = start.year * 12 + start.month - 1 + months;
  return yearMonth(`${Math.floor(index / 12)}-${twoDigits((index % 12) + 1)}`);
}

export function firstDayOf(month: Month): LocalDate {
  return localDate(`${month}-01`);
}

export function lastDayOf(month: Month): LocalDate {
  const parts = partsOf(firstDayOf(month));
  return dateFrom({ ...parts, day: daysInMonth(parts.year, parts.month) });
}

/** Every month from `first` to `last`, or none if they are the wrong way round. */
export function monthsBetween(first: Month, last: Month): Month[] {
  const [start, end] = [partsOf(firstDayOf(first)), partsOf(firstDayOf(last))];
  const count = (end.year - start.year) * 12 + end.month - start.month + 1;
  return Array.from({ length: Math.max(count, 0) }, (_, index) => addMonths(first, index));
}

export interface MonthsAndEnds {
  readonly months: Range<Month> | null;
  readonly ends: readonly Range<LocalDate>[];
}

/** Cuts a range into whole months, whose totals are kept, and up to two ragged ends, which must be summed. */
export function monthsAndEnds({ from, to }: Range<LocalDate>): MonthsAndEnds {
  if (from && to && from > to) return { months: null, ends: [] };
  const raggedStart = from !== undefined && from !== firstDayOf(monthOf(from));
  const raggedEnd = to !== undefined && to !== lastDayOf(monthOf(to));
  if (from && to && monthOf(from) === monthOf(to) && (raggedStart || raggedEnd)) {
    return { months: null, ends: [{ from, to }] };
  }
  const first = from && addMonths(monthOf(from), raggedStart ? 1 : 0);
  const last = to && addMonths(monthOf(to), raggedEnd ? -1 : 0);
  return {
    months: first && last && first > last ? null : { from: first, to: last },
    ends: [
      ...(raggedStart ? [{ from, to: lastDayOf(monthOf(from)) }] : []),
      ...(raggedEnd ? [{ from: firstDayOf(monthOf(to)), to }] : []),
    ],
  };
}
