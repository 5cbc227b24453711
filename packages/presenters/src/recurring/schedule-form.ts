import { addDays, checkSchedule, LAST_DATE, Refusal, scheduledDates } from '@lek/domain';
import type { IntervalUnit, LocalDate, Schedule } from '@lek/domain';
import { fieldOf, sentence, type FieldMessages } from '../forms/problems.ts';
import type { Typing } from '../forms/typing.ts';

export interface ScheduleForm {
  readonly every: string;
  readonly unit: IntervalUnit;
  readonly end: string;
  readonly automatic: boolean;
}

export interface ScheduleReading {
  readonly schedule?: Schedule;
  /** By field: `every` and `end`. */
  readonly problems: FieldMessages;
  /** The next few dates. */
  readonly preview: readonly LocalDate[];
}

export function datesFrom(schedule: Schedule, first: LocalDate, count: number): LocalDate[] {
  const after = first > schedule.start ? addDays(first, -1) : null;
  return [...scheduledDates(schedule, { after, through: LAST_DATE }).take(count)];
}

/** The form asks for the next date. If counting from `anchor` arrives there it goes on from `anchor`, so a 31st is not lost in February. */
export function readSchedule(
  form: ScheduleForm,
  next: LocalDate | undefined,
  anchor: LocalDate | undefined,
  typing: Typing,
): ScheduleReading {
  const end = typing.date(form.end);
  if (end.problem) return { problems: { end: end.problem }, preview: [] };
  if (!/^\s*-?\d+\s*$/.test(form.every)) return { problems: { every: 'Enter a whole number' }, preview: [] };
  if (!next) return { problems: {}, preview: [] };
  const interval = { every: Number(form.every), unit: form.unit };
  try {
    checkSchedule({ ...interval, start: next, end: null });
    const keepsAnchor = anchor && datesFrom({ ...interval, start: anchor, end: null }, next, 1)[0] === next;
    const schedule = { ...interval, start: keepsAnchor ? anchor : next, end: end.value ?? null };
    checkSchedule(schedule);
    return { schedule, problems: {}, preview: datesFrom(schedule, next, 4) };
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return { problems: { [fieldOf(error.details.path ?? ['every'])]: sentence(error.message) }, preview: [] };
  }
}
