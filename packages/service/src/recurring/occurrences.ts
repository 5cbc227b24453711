import type { Outputs, Requests } from '@lek/contract';
import {
  addDays,
  compareText,
  countThrough,
  english,
  LAST_DATE,
  liesAhead,
  MAX_OCCURRENCES,
  obstacleTo,
  occurrenceKey,
  occurrenceOf,
  refusal,
  scheduledDates,
} from '@lek/domain';
import type { LocalDate, Occurrence, Series } from '@lek/domain';
import type { Books } from '../books/books.ts';
import { MAX_BATCH } from '../store/index.ts';
import { keysInUse } from '../transactions/spent-keys.ts';
import { seriesRepository } from './repository.ts';

type Request = Requests['recurring'];
type Output = Outputs['recurring'];

const NEXT_SHOWN = 6;
/** A longer backlog is counted by the calendar alone. */
const COUNTED_EXACTLY = 5000;

/** Those of these occurrences that have not been recorded. One whose transaction was deleted stays recorded. */
export async function unrecorded(books: Books, series: Series, dates: readonly LocalDate[]): Promise<Occurrence[]> {
  const occurrences = dates.map((date) => occurrenceOf(series, date));
  const used = await keysInUse(books, occurrences.map(occurrenceKey));
  return occurrences.filter((occurrence) => !used.has(occurrenceKey(occurrence)));
}

/** The first `limit` occurrences scheduled up to a day that have not been recorded, skipped ones included. */
export async function firstUnrecorded(
  books: Books,
  series: Series,
  { through, limit }: { through: LocalDate; limit: number },
): Promise<Occurrence[]> {
  const found: Occurrence[] = [];
  for (let after = series.doneThrough; found.length < limit;) {
    const dates = [...scheduledDates(series, { after, through }).take(Math.min(limit, MAX_BATCH))];
    if (dates.length === 0) break;
    found.push(...(await unrecorded(books, series, dates)));
    after = dates.at(-1) ?? through;
  }
  return found.slice(0, limit);
}

/** Counted without listing them, so it includes any that were skipped, or recorded out of turn. */
export function mostDue(series: Series, through: LocalDate): number {
  return Math.max(countThrough(series, through) - countThrough(series, series.doneThrough), 0);
}

export function earliestFirst(occurrences: readonly Occurrence[]): Occurrence[] {
  return occurrences.toSorted(
    (left, right) => compareText(left.draft.date, right.draft.date) || left.seriesId - right.seriesId,
  );
}

/** A changed occurrence is due on the day it was moved to. */
export async function dueIn(books: Books, series: Series, through: LocalDate, limit = Infinity): Promise<Occurrence[]> {
  const scheduled = await firstUnrecorded(books, series, { through, limit: limit + series.exceptions.length });
  const broughtForward = series.exceptions.map((exception) => exception.scheduled).filter((date) => date > through);
  return [...scheduled, ...(await unrecorded(books, series, broughtForward))].filter(
    ({ state, draft }) => state !== 'skipped' && draft.date <= through,
  );
}

/** The occurrences in a range of dates that could be recorded now. */
export async function recordableBetween(
  books: Books,
  { from, to }: { from: LocalDate; to: LocalDate },
): Promise<Occurrence[]> {
  const family = await books.family();
  const found: Occurrence[][] = [];
  for (const series of await seriesRepository.find(books)) {
    const scheduled = scheduledDates(series, { after: addDays(from, -1), through: to }).take(MAX_OCCURRENCES);
    const dates = new Set([...scheduled, ...series.exceptions.map((exception) => exception.scheduled)]);
    const ahead = [...dates].filter((date) => liesAhead(series, date));
    found.push(await unrecorded(books, series, ahead));
  }
  return earliestFirst(found.flat()).filter(
    ({ state, draft }) =>
      state !== 'skipped' && draft.date >= from && draft.date <= to && obstacleTo(draft, family) === null,
  );
}

export function refuseTooMany(all: readonly Series[], through: LocalDate): void {
  const count = all.reduce((total, series) => total + mostDue(series, through), 0);
  if (count > MAX_OCCURRENCES) throw refusal('tooManyOccurrences', { count, through, max: MAX_OCCURRENCES });
}

export async function listDue(books: Books, { through, limit }: Request['due']): Promise<Output['due']> {
  const all = await seriesRepository.find(books);
  if (limit === undefined) refuseTooMany(all, through);
  let due: Occurrence[] = [];
  for (const series of all) {
    due = due.concat(await dueIn(books, series, through, limit));
    if (limit !== undefined) due = earliestFirst(due).slice(0, limit);
  }
  return earliestFirst(due);
}

async function countDue(books: Books, series: Series, through: LocalDate): Promise<number> {
  const most = mostDue(series, through);
  return most > COUNTED_EXACTLY ? most : (await dueIn(books, series, through)).length;
}

export async function listSeries(books: Books, { today }: Request['list']): Promise<Output['list']> {
  const family = await books.family();
  const statuses: Output['list'][number][] = [];
  for (const series of await seriesRepository.find(books)) {
    const skipped = series.exceptions.filter(({ instead }) => instead === null).length;
    const next = await firstUnrecorded(books, series, { through: LAST_DATE, limit: NEXT_SHOWN + skipped });
    const obstacles = next.filter(({ state }) => state !== 'skipped').map(({ draft }) => obstacleTo(draft, family));
    const dueCount = await countDue(books, series, today);
    const obstacleData = obstacles.find((obstacle) => obstacle !== null) ?? null;
    statuses.push({ series, next, dueCount, obstacle: obstacleData && english(obstacleData), obstacleData });
  }
  return statuses;
}
