import type { Orm } from '@lek/contract/orms';

/** One measurement, beside the baseline that was measured in the same run. */
export interface Figure {
  /** What was done, such as "import". */
  readonly work: string;
  /** What did it, which is usually an ORM. */
  readonly subject: string;
  readonly unit: 'ms' | 'MB';
  readonly value: number;
  readonly baseline: { readonly name: string; readonly value: number };
  /** Met if the value is at most `ratio` times the baseline, or no more than `orWithin` above it. */
  readonly target?: { readonly ratio: number; readonly orWithin?: number };
}

/** Makes the figures that are held to one target, each from its own value and then the baseline's. */
export function against(
  baseline: string,
  target?: Figure['target'],
  unit: Figure['unit'] = 'ms',
): (work: string, subject: string, values: readonly number[]) => Figure {
  return (work, subject, [value = Number.NaN, baselineValue = Number.NaN]) => ({
    work,
    subject,
    unit,
    value,
    baseline: { name: baseline, value: baselineValue },
    target,
  });
}

export interface Bench {
  /** The size asked for. */
  readonly transactions: number;
  readonly orms: readonly Orm[];
  /** A path in a folder that is removed when the benchmark ends. */
  scratch(name: string): string;
  /** A copy, which may be changed, of the sample family's ledger with this many transactions. */
  sampleLedger(transactions: number): Promise<string>;
  /** The same books as a ledger document or a journal, which must be left as it is. */
  sampleExport(transactions: number, format: 'json' | 'journal'): Promise<string>;
  /** Says what is going on, or why something is skipped. */
  note(text: string): void;
}

/** A file in this folder, named in `benchmarks.ts`. */
export interface Benchmark {
  readonly name: string;
  readonly about: string;
  /** Left out unless it is asked for by name, because it takes a long time. */
  readonly slow?: boolean;
  run(bench: Bench): AsyncIterable<Figure>;
}

export function meetsTarget({ value, baseline, target }: Figure): boolean | undefined {
  return target && (value <= baseline.value * target.ratio || value <= baseline.value + (target.orWithin ?? -Infinity));
}
