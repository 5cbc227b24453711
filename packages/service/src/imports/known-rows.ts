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

/**
 * Which of a file's rows the account has had before. Each stored row accounts for one row at most, so real twins
 * stay. The strongest evidence goes first.
 */
export function knownRows<Row extends Reported>(rows: readonly Row[], stored: readonly Reported[]): Set<Row> {
  const known = new Set<Row>();
  const used = new Set<Reported>();
  const open = (): [Row[], Reported[]] => [
    rows.filter((row) => !known.has(row)),
    stored.filter((row) => !used.has(row)),
  ];
  const accept = (pairs: Iterable<readonly [Row, Reported]>): void => {
    for (const [row, other] of pairs) {
      known.add(row);
      used.add(other);
    }
  };
  const sameDayPairs = (
    keyOf: (row: Reported) => string | undefined,
    fits?: (row: Row, other: Reported) => boolean,
  ): [Row, Reported][] => {
    const [waiting, candidates] = open();
    const fullKey = (row: Reported): string | undefined => {
      const key = keyOf(row);
      return key === undefined ? undefined : `${row.date} ${row.amount} ${key}`;
    };
    const pool = new Pool(candidates, fullKey);
    return (candidates.length > 0 ? waiting : []).flatMap((row): [Row, Reported][] => {
      const other = pool.take(fullKey(row), fits && ((candidate) => fits(row, candidate)));
      return other ? [[row, other]] : [];
    });
  };

  const dates = [...new Set(rows.map(({ date }) => date))].toSorted();
  const [first = '', last = ''] = [dates[0], dates.at(-1)];
  const isInside = ({ date }: Reported): boolean => date > first && date < last;

  accept(sameDayPairs(({ bankId, description }) => `${bankId} ${description}`));
  accept(sameDayPairs(({ bankId }) => bankId ?? undefined));
  const idsAreStable = [...known].some(({ bankId }) => bankId !== null);

  // Equal rows under different ids are twins, unless the file ought to hold the stored one or has renumbered them all.
  const alike = sameDayPairs(({ description }) => description);
  const hasOtherId = (row: Row, other: Reported): boolean => row.bankId !== null && other.bankId !== null;
  const isRenumbered = !idsAreStable && alike.length > 1;
  const mayBeSame = (row: Row, other: Reported): boolean => !hasOtherId(row, other) || isRenumbered || isInside(other);
  accept(alike.filter(([row, other]) => mayBeSame(row, other)));
  accept(
    sameDayPairs(
      () => '',
      (row, other) => mayBeSame(row, other) && describesSame(row, other),
    ),
  );

  // A bank may move a row by a few days once it is booked.
  const [waiting, candidates] = open();
  const idAndAmount = ({ bankId, amount }: Reported): string => `${amount} ${bankId}`;
  accept(
    pairByDate(
      waiting,
      candidates.filter(({ bankId }) => bankId !== null),
      idAndAmount,
      idAndAmount,
    ),
  );

  // The same period in another format may be worded quite differently. Then nearly all of its rows line up.
  const reworded = sameDayPairs(() => '', mayBeSame);
  const covered = stored.filter(({ date }) => date >= first && date <= last).length;
  if (known.size + reworded.length >= Math.max(2, 0.8 * covered))
    accept(reworded.filter(([, other]) => reworded.length > 1 || isInside(other)));
  return known;
}
