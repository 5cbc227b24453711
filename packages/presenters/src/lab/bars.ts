import type { Measurement, OperationResult, Subject } from '@lek/contract';

export const SUBJECT_NAMES: Readonly<Record<Subject, string>> = {
  driver: 'Hand-written SQL',
  prisma: 'Prisma',
  typeorm: 'TypeORM',
  'mikro-orm': 'MikroORM',
};

export interface Bar {
  readonly subject: Subject;
  readonly figure: string;
  /** Against the baseline, such as "2.4×". Empty for the baseline itself. */
  readonly ratio: string;
  /** Of the longest bar, from 0 to 1. */
  readonly length: number;
}

export interface BarChart {
  readonly title: string;
  /** Where the baseline's bar ends, from 0 to 1. */
  readonly baseline: number;
  readonly bars: readonly Bar[];
}

export function showMs(ms: number, locale: string): string {
  return `${ms.toLocaleString(locale, ms < 100 ? { minimumFractionDigits: 1, maximumFractionDigits: 1 } : { maximumFractionDigits: 0 })} ms`;
}

export function chartsOf({ measurements }: OperationResult, locale: string): BarChart[] {
  function chart(title: string, valueOf: (each: Measurement) => number, show: (value: number) => string): BarChart {
    const longest = Math.max(...measurements.map(valueOf)) || 1;
    const baseline = measurements.filter(({ subject }) => subject === 'driver').map(valueOf)[0] ?? 0;
    const times = (value: number): string =>
      `${(value / baseline).toLocaleString(locale, { minimumFractionDigits: 1, maximumFractionDigits: 1 })}×`;
    const bars = measurements.map((each) => ({
      subject: each.subject,
      figure: show(valueOf(each)),
      ratio: each.subject === 'driver' || baseline === 0 ? '' : times(valueOf(each)),
      length: valueOf(each) / longest,
    }));
    return { title, baseline: baseline / longest, bars };
  }
  return [
    chart(
      'Median time',
      ({ medianMs }) => medianMs,
      (ms) => showMs(ms, locale),
    ),
    chart(
      'Statements',
      ({ statementCount }) => statementCount,
      (count) => count.toLocaleString(locale),
    ),
    chart(
      'Peak memory',
      ({ peakMb }) => peakMb,
      (mb) => `${Math.round(mb).toLocaleString(locale)} MB`,
    ),
  ];
}
