import { datesOf, monthsBetween, sumByParticipant } from '@lek/domain';
import type { ByParticipant, Criteria, Family, Month, ParticipantId, Summary } from '@lek/domain';
import { monthPeriod } from '../address/periods.ts';
import { reportOf, type Report } from './report.ts';

/** A mistyped year must not draw thousands of empty months. The latest are kept. */
export const MAX_CHART_MONTHS = 240;

export interface MonthReport {
  readonly month: Month;
  readonly report: Report;
  /** At the month's end. */
  readonly netWorth: ByParticipant;
}

export const EMPTY_SUMMARY: Summary = { accounts: [], categories: [], wash: {}, netWorth: {} };

/** Every month from the first with a change to the last, the quiet ones too. */
export function monthReports(
  monthly: readonly (Summary & { month: Month })[],
  opening: ByParticipant,
  family: Family,
  personId: ParticipantId | null,
): MonthReport[] {
  const [first, last] = [monthly[0], monthly.at(-1)];
  if (!first || !last) return [];
  const months = monthsBetween(first.month, last.month).slice(-MAX_CHART_MONTHS);
  const byMonth = new Map(monthly.map((summary) => [summary.month, summary]));
  const earlier = monthly.filter(({ month }) => !months.includes(month));
  let netWorth = sumByParticipant([opening, ...earlier.map((summary) => summary.netWorth)]);
  return months.map((month) => {
    const summary = byMonth.get(month) ?? EMPTY_SUMMARY;
    netWorth = sumByParticipant([netWorth, summary.netWorth]);
    return { month, report: reportOf(summary, family, personId), netWorth };
  });
}

/** The part of some criteria that lies in one month. */
export function inMonth(criteria: Criteria, month: Month): Criteria {
  const [asked, whole] = [datesOf(criteria), monthPeriod(month)];
  const inOrder = <Day extends string>(...days: (Day | undefined)[]): Day[] =>
    days.filter((day) => day !== undefined).toSorted();
  return {
    ...criteria,
    before: undefined,
    dates: { from: inOrder(asked.from, whole.from).at(-1), to: inOrder(asked.to, whole.to)[0] },
  };
}
