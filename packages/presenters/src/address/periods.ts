import {
  addDays,
  addMonths,
  dateFrom,
  dayNumber,
  firstDayOf,
  lastDayOf,
  monthOf,
  monthsBetween,
  partsOf,
} from '@lek/domain';
import type { LocalDate, Month, Range } from '@lek/domain';

export type Period = Range<LocalDate>;

export function monthPeriod(first: Month, last: Month = first): Period {
  return { from: firstDayOf(first), to: lastDayOf(last) };
}

/** This month and those before it. */
export function lastMonths(count: number, today: LocalDate): Period {
  return monthPeriod(addMonths(monthOf(today), 1 - count), monthOf(today));
}

function yearPeriod(year: number): Period {
  return { from: dateFrom({ year, month: 1, day: 1 }), to: dateFrom({ year, month: 12, day: 31 }) };
}

export function namedPeriods(today: LocalDate): { readonly name: string; readonly period: Period }[] {
  const { year } = partsOf(today);
  return [
    { name: 'This month', period: lastMonths(1, today) },
    { name: 'Last month', period: monthPeriod(addMonths(monthOf(today), -1)) },
    { name: 'Last 3 months', period: lastMonths(3, today) },
    { name: 'This year', period: yearPeriod(year) },
    { name: 'Last 12 months', period: lastMonths(12, today) },
    { name: 'Last year', period: yearPeriod(year - 1) },
    { name: 'All time', period: {} },
  ];
}

/** The period of the same length just before or after. Whole months stay whole months. */
export function steppedPeriod({ from, to }: Period, direction: 1 | -1): Period | undefined {
  if (!from || !to || from > to) return undefined;
  if (from === firstDayOf(monthOf(from)) && to === lastDayOf(monthOf(to))) {
    const months = monthsBetween(monthOf(from), monthOf(to)).length * direction;
    return monthPeriod(addMonths(monthOf(from), months), addMonths(monthOf(to), months));
  }
  const days = (dayNumber(to) - dayNumber(from) + 1) * direction;
  return { from: addDays(from, days), to: addDays(to, days) };
}
