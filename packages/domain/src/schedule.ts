import { addDays, addMonths, dateFrom, dayNumber, lastDayOf, localDate, monthOf, partsOf } from './dates.ts';
import type { LocalDate } from './dates.ts';
import { refusal } from './refusal.ts';

export const INTERVAL_UNITS = ['day', 'week', 'month', 'year'] as const;
export type IntervalUnit = (typeof INTERVAL_UNITS)[number];

export const MAX_INTERVAL = 1000;
export const LAST_DATE: LocalDate = localDate('9999-12-31');

export interface Schedule {
  /** The first occurrence. */
  readonly start: LocalDate;
  readonly every: number;
  readonly unit: IntervalUnit;
  /** No occurrence falls after this day. */
  readonly end: LocalDate | null;
}

export function checkSchedule({ start, every, end }: Schedule): void {
  if (!Number.isInteger(every) || every < 1 || every > MAX_INTERVAL) {
    throw refusal('badInterval', { max: MAX_INTERVAL, every }).at('every');
  }
  if (end !== null && end < start) throw refusal('endsBeforeStart', { end, start }).at('end');
}

function stepOf({ every, unit }: Schedule): { days: number } | { months: number } {
  if (unit === 'day' || unit === 'week') return { days: unit === 'day' ? every : every * 7 };
  return { months: unit === 'month' ? every : every * 12 };
}

/** Counted from the start and not from the one before, so that a short month does not pull the later ones forward. */
export function scheduledDate(schedule: Schedule, index: number): LocalDate {
  const step = stepOf(schedule);
  if ('days' in step) return addDays(schedule.start, index * step.days);
  const last = partsOf(lastDayOf(addMonths(monthOf(schedule.start), index * step.months)));
  return dateFrom({ ...last, day: Math.min(last.day, partsOf(schedule.start).day) });
}

/** How many occurrences fall on or before a day, which is also the index of the first one after it. */
export function countThrough(schedule: Schedule, day: LocalDate | null): number {
  const { start, end } = schedule;
  if (day === null || day < start) return 0;
  const through = end !== null && end < day ? end : day;
  const step = stepOf(schedule);
  if ('days' in step) return Math.floor((dayNumber(through) - dayNumber(start)) / step.days) + 1;
  const [first, last] = [partsOf(start), partsOf(through)];
  const index = Math.floor(((last.year - first.year) * 12 + last.month - first.month) / step.months);
  return scheduledDate(schedule, index) <= through ? index + 1 : index;
}

export function isScheduled(schedule: Schedule, day: LocalDate): boolean {
  const count = countThrough(schedule, day);
  return count > 0 && scheduledDate(schedule, count - 1) === day;
}

export function* scheduledDates(
  schedule: Schedule,
  { after, through }: { after: LocalDate | null; through: LocalDate },
): Generator<LocalDate> {
  const end = countThrough(schedule, through);
  for (let index = countThrough(schedule, after); index < end; index += 1) yield scheduledDate(schedule, index);
}

/** "Every month", "Every 2 weeks". */
export function intervalInWords({ every, unit }: Pick<Schedule, 'every' | 'unit'>): string {
  return every === 1 ? `Every ${unit}` : `Every ${every} ${unit}s`;
}
