import { dayNumber, fold, MATCH_DAYS, type LocalDate } from '@lek/domain';

/** How many equal candidates are compared by description. Beyond that the first will do, and time stays linear. */
const MAX_COMPARED = 12;

export interface Dated {
  readonly date: LocalDate;
  readonly amount: number;
  readonly description: string;
}

export function wordsIn(description: string): string[] {
  return fold(description.slice(0, 300)).match(/[\p{L}\p{M}\p{N}]+/gu) ?? [];
}

function sharesWord(left: Dated, right: Dated): boolean {
  const words = wordsIn(right.description);
  return wordsIn(left.description).some((word) => word.length > 2 && words.includes(word));
}

/** Candidates under their keys, each to be taken once. */
export class Pool<Candidate> {
  readonly #waiting: Map<string | undefined, Candidate[]>;

  constructor(candidates: readonly Candidate[], keyOf: (candidate: Candidate) => string | undefined) {
    this.#waiting = Map.groupBy(candidates.toReversed(), keyOf);
  }

  take(key: string | undefined, fits: (candidate: Candidate) => boolean = () => true): Candidate | undefined {
    const queue = (key !== undefined && this.#waiting.get(key)) || [];
    for (let place = queue.length - 1; place >= Math.max(0, queue.length - MAX_COMPARED); place -= 1) {
      const candidate = queue[place];
      if (candidate !== undefined && fits(candidate)) return queue.splice(place, 1)[0];
    }
    return undefined;
  }
}

const NEAREST_FIRST = Array.from({ length: 2 * MATCH_DAYS + 1 }, (_, step) =>
  step % 2 === 1 ? -(step + 1) / 2 : step / 2,
);

function nearestPairs<Row extends Dated, Other extends Dated>(
  rows: readonly Row[],
  others: readonly Other[],
): Map<Row, Other> {
  const pairs = new Map<Row, Other>();
  const pool = new Pool(others, ({ date }) => `${dayNumber(date)}`);
  for (const needsWord of rows.length + others.length > 2 ? [true, false] : [false]) {
    for (const offset of NEAREST_FIRST) {
      for (const row of rows) {
        const other = pairs.has(row)
          ? undefined
          : pool.take(`${dayNumber(row.date) + offset}`, (candidate) => !needsWord || sharesWord(row, candidate));
        if (other) pairs.set(row, other);
      }
    }
  }
  return pairs;
}

/** Giving each row the earliest candidate in reach makes as many pairs as there can be. */
function mostPairs<Row extends Dated, Other extends Dated>(
  rows: readonly Row[],
  others: readonly Other[],
): Map<Row, Other> {
  const byDate = (left: Dated, right: Dated): number => dayNumber(left.date) - dayNumber(right.date);
  const pairs = new Map<Row, Other>();
  const waiting = others.toSorted(byDate).toReversed();
  for (const row of rows.toSorted(byDate)) {
    let other = waiting.at(-1);
    for (; other && byDate(row, other) > MATCH_DAYS; other = waiting.at(-1)) waiting.pop();
    if (!other || byDate(other, row) > MATCH_DAYS) continue;
    pairs.set(row, other);
    waiting.pop();
  }
  return pairs;
}

/** Pairs rows with others of the same key and a close date: by a shared word and nearness, unless that strands some. */
export function pairByDate<Row extends Dated, Other extends Dated>(
  rows: readonly Row[],
  others: readonly Other[],
  rowKey: (row: Row) => unknown = ({ amount }) => amount,
  otherKey: (other: Other) => unknown = ({ amount }) => amount,
): Map<Row, Other> {
  const candidates = Map.groupBy(others, otherKey);
  const pairs = new Map<Row, Other>();
  for (const [key, group] of others.length > 0 ? Map.groupBy(rows, rowKey) : []) {
    const rivals = candidates.get(key);
    if (!rivals) continue;
    const most = mostPairs(group, rivals);
    const nearest = most.size > 0 ? nearestPairs(group, rivals) : most;
    for (const [row, other] of nearest.size === most.size ? nearest : most) pairs.set(row, other);
  }
  return pairs;
}
