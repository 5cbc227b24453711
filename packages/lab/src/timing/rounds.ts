export interface Timing {
  readonly medianMs: number;
  readonly p95Ms: number;
  readonly rounds: number;
}

/** By nearest rank, so it is always a value that was measured. */
export function percentile(values: readonly number[], percent: number): number {
  const sorted = values.toSorted((left, right) => left - right);
  return sorted[Math.max(Math.ceil((percent / 100) * sorted.length) - 1, 0)] ?? Number.NaN;
}

export function medianOf<Field extends string>(runs: readonly Record<Field, number>[] = [], field: Field): number {
  return percentile(
    runs.map((run) => run[field]),
    50,
  );
}

export function timingOf(timesMs: readonly number[]): Timing {
  return { medianMs: percentile(timesMs, 50), p95Ms: percentile(timesMs, 95), rounds: timesMs.length };
}

export interface Rounds {
  /** Rounds that come first and are not counted. */
  readonly warmUp: number;
  readonly rounds: number;
}

/** Gives every subject one turn in each round, with a different one going first, so that drift falls on all alike. */
export async function interleaved<Subject, Result>(
  subjects: readonly Subject[],
  { warmUp, rounds }: Rounds,
  turn: (subject: Subject, round: number) => Promise<Result>,
): Promise<Result[][]> {
  const entries = subjects.map((subject) => ({ subject, results: [] as Result[] }));
  for (let round = 0; round < warmUp + rounds; round += 1) {
    const first = round % entries.length;
    for (const { subject, results } of [...entries.slice(first), ...entries.slice(0, first)]) {
      const result = await turn(subject, round);
      if (round >= warmUp) results.push(result);
    }
  }
  return entries.map(({ results }) => results);
}

/** Each subject's median, where a turn gives its own time. */
export async function medianTimes<Subject>(
  subjects: readonly Subject[],
  rounds: Rounds,
  turn: (subject: Subject) => Promise<number>,
): Promise<number[]> {
  return (await interleaved(subjects, rounds, turn)).map((timesMs) => percentile(timesMs, 50));
}
