import { pairByDate, Pool, wordsIn, type Dated } from './pairing.ts';

export interface Reported extends Dated {
  readonly bankId: string | null;
}

/** Formats and banks shorten descriptions, so one that is only a part of the other still describes the same row. */
function describesSame(left: Dated, right: Dated): boolean {
  const isWithin = (part: string[], whole: string[]): boolean =>
    part.every(
      (word, place) =>
        whole.includes(word) ||
        (place === part.length - 1 && /\D/.test(word) && whole.some((other) => other.startsWith(word))),
    );
  const [ours, theirs] = [wordsIn(left.description), wordsIn(right.description)];
  return isWithin(ours, theirs) || isWithin(theirs, ours);
}

type Pair<Row> = readonly [row: Row, stored: Reported];

/** The file's rows and the stored ones that have not been paired yet. A stored row pairs once, so real twins stay. */
class Unpaired<Row extends Reported> {
  readonly rows: Set<Row>;
  readonly stored: Set<Reported>;

  constructor(rows: readonly Row[], stored: readonly Reported[]) {
    [this.rows, this.stored] = [new Set(rows), new Set(stored)];
  }

  /** The pairs that have the same day, amount and key, and that `fit`. A row without a key has no pair. */
  onSameDay(keyOf: (row: Reported) => string | null, fit?: (pair: Pair<Row>) => boolean): Pair<Row>[] {
    const fullKey = (row: Reported): string | undefined =>
      keyOf(row) === null ? undefined : `${row.date} ${row.amount} ${keyOf(row)}`;
    const pool = new Pool([...this.stored], fullKey);
    return [...(this.stored.size > 0 ? this.rows : [])].flatMap((row): Pair<Row>[] => {
      const stored = pool.take(fullKey(row), fit && ((candidate) => fit([row, candidate])));
      return stored ? [[row, stored]] : [];
    });
  }

  /** The pairs that have the same bank id and amount, a few days apart. A bank may move a row once it is booked. */
  onNearDays(): Pair<Row>[] {
    const keyOf = ({ bankId, amount }: Reported): string => `${amount} ${bankId}`;
    const identified = [...this.stored].filter(({ bankId }) => bankId !== null);
    return [...pairByDate([...this.rows], identified, keyOf, keyOf)];
  }

  accept(pairs: Pair<Row>[]): Pair<Row>[] {
    for (const [row, stored] of pairs) {
      this.rows.delete(row);
      this.stored.delete(stored);
    }
    return pairs;
  }
}

const anyWording = (): string => '';
/** A file is the same period in other words if this much of what is stored for its dates lines up with it. */
const SAME_PERIOD = 0.8;

/** Which of a file's rows the account has had before. Each step pairs what is left, on weaker evidence than the last. */
export function knownRows<Row extends Reported>(rows: readonly Row[], stored: readonly Reported[]): Set<Row> {
  const unpaired = new Unpaired(rows, stored);
  const dates = [...new Set(rows.map(({ date }) => date))].toSorted();
  const [first = '', last = ''] = [dates[0], dates.at(-1)];
  /** A file's first and last days may be cut short, but it has every row of the days between. */
  const mustBeInFile = ([, { date }]: Pair<Row>): boolean => date > first && date < last;

  // 1. The same id, with the same wording if there is a choice.
  const byId = [
    ...unpaired.accept(unpaired.onSameDay(({ bankId, description }) => `${bankId} ${description}`)),
    ...unpaired.accept(unpaired.onSameDay(({ bankId }) => bankId)),
  ];

  // 2. The same wording. Under another id that is a twin, unless the stored row must be in the file or all ids have changed.
  const sameWording = unpaired.onSameDay(({ description }) => description);
  const isRenumbered = sameWording.length > 1 && byId.every(([{ bankId }]) => bankId === null);
  const idsAllow = (pair: Pair<Row>): boolean =>
    pair.some(({ bankId }) => bankId === null) || isRenumbered || mustBeInFile(pair);
  unpaired.accept(sameWording.filter(idsAllow));

  // 3. A shortened wording.
  unpaired.accept(unpaired.onSameDay(anyWording, (pair) => idsAllow(pair) && describesSame(...pair)));

  // 4. The same id on another day.
  unpaired.accept(unpaired.onNearDays());

  // 5. Any wording, if nearly all rows line up, as they do when a period is downloaded again in another format.
  const reworded = unpaired.onSameDay(anyWording, idsAllow);
  const linedUp = rows.length - unpaired.rows.size + reworded.length;
  const storedInPeriod = stored.filter(({ date }) => date >= first && date <= last).length;
  if (linedUp >= Math.max(2, SAME_PERIOD * storedInPeriod)) {
    unpaired.accept(reworded.length > 1 ? reworded : reworded.filter(mustBeInFile));
  }
  return new Set(rows.filter((row) => !unpaired.rows.has(row)));
}
