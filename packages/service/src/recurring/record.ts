import type { Outputs, Requests, Written } from '@lek/contract';
import {
  english,
  isScheduled,
  LAST_DATE,
  liesAhead,
  localDayOf,
  MAX_UNASKED_OCCURRENCES,
  msg,
  obstacleTo,
  occurrenceKey,
  refusal,
  scheduledDates,
  seriesLabel,
} from '@lek/domain';
import type { LocalDate, Occurrence, OccurrenceName, Series, Transaction } from '@lek/domain';
import type { Books } from '../books/books.ts';
import { added, edited, notFound } from '../books/repository.ts';
import type { Writing } from '../books/writing.ts';
import type { Ledger } from '../books/ledger.ts';
import { inBatches } from '../store/index.ts';
import { newTransaction } from '../transactions/record.ts';
import { bankTwinsOf } from './bank-twins.ts';
import { seriesRepository } from './repository.ts';
import { dueIn, earliestFirst, mostDue, refuseTooMany, unrecorded } from './occurrences.ts';
import { spendKeys } from '../transactions/spent-keys.ts';

type Request = Requests['recurring'];
export type Recorded = Outputs['recurring']['recordDue'];
type Outcome = Omit<Recorded, keyof Written>;

const NOTHING: Outcome = { recorded: [], matched: 0, failed: [], toConfirm: 0 };

/** Moves the mark past the occurrences that are behind us, so that finding what is due never scans the years. */
export async function withMarkMoved(books: Books, series: Series, today: LocalDate): Promise<Series> {
  let { doneThrough } = series;
  for (let blocked = false; !blocked;) {
    const dates = [...scheduledDates(series, { after: doneThrough, through: LAST_DATE }).take(100)];
    // One that is skipped but still to come stays in sight, so that it can be put back.
    const waiting = (await unrecorded(books, series, dates)).find(
      ({ state, scheduled }) => state !== 'skipped' || scheduled >= today,
    );
    doneThrough = dates.findLast((date) => !waiting || date < waiting.scheduled) ?? doneThrough;
    blocked = waiting !== undefined || dates.length === 0;
  }
  const moved = { ...series, doneThrough };
  return { ...moved, exceptions: series.exceptions.filter(({ scheduled }) => liesAhead(moved, scheduled)) };
}

function nameOf({ seriesKey, scheduled }: Occurrence): OccurrenceName {
  return { seriesKey, scheduled };
}

/** Stores a transaction for each occurrence, in the order given. They must be unrecorded. */
export async function storeOccurrences(writing: Writing, occurrences: readonly Occurrence[]): Promise<Transaction[]> {
  const family = await writing.family();
  const stored: Transaction[] = [];
  for (const batch of inBatches(occurrences)) {
    const transactions = batch.map((occurrence) =>
      newTransaction(writing, family, occurrence.draft, {
        key: occurrenceKey(occurrence),
        origin: 'recurring',
        occurrence: nameOf(occurrence),
      }),
    );
    await writing.apply('transaction', transactions.map(added));
    stored.push(...transactions);
  }
  return stored;
}

export async function moveMarks(writing: Writing, recorded: readonly Occurrence[], today: LocalDate): Promise<void> {
  const touched = new Set(recorded.map(({ seriesId }) => seriesId));
  for (const series of (await seriesRepository.find(writing)).filter(({ id }) => touched.has(id))) {
    await writing.apply('series', [edited(series, await withMarkMoved(writing, series, today))]);
  }
}

async function record(writing: Writing, wanted: readonly Occurrence[], today: LocalDate): Promise<Outcome> {
  const family = await writing.family();
  const obstacles = new Map(wanted.map((occurrence) => [occurrence, obstacleTo(occurrence.draft, family)]));
  const ready = earliestFirst(wanted.filter((occurrence) => obstacles.get(occurrence) === null));
  const failed = new Map(
    [...obstacles].flatMap(([{ seriesId, draft }, reasonData]) =>
      reasonData === null
        ? []
        : [[seriesId, { seriesId, description: draft.description, reason: english(reasonData), reasonData }] as const],
    ),
  );

  const twins = await bankTwinsOf(writing, ready);
  await spendKeys(writing, [...twins.keys()].map(occurrenceKey));
  const claimed = [...twins].map(([each, twin]) => edited(twin, { occurrence: nameOf(each) }));
  await writing.apply('transaction', claimed);
  const unmatched = ready.filter((occurrence) => !twins.has(occurrence));
  const stored = await storeOccurrences(writing, unmatched);

  await moveMarks(writing, ready, today);
  const [only] = ready;
  writing.event =
    only && ready.length === 1
      ? msg('occurrenceRecorded', { series: seriesLabel({ template: only.draft }), date: only.draft.date })
      : msg('occurrencesRecorded', { count: ready.length });
  const recorded = stored.map(({ date, description }) => ({ date, description }));
  return { ...NOTHING, recorded, matched: twins.size, failed: [...failed.values()] };
}

/** Writers go one at a time, and each looks again at what is due, so an occurrence is recorded once however many try. */
function recordChosen(
  ledger: Ledger,
  choose: (books: Books) => Promise<Occurrence[]>,
  confirmed: boolean,
): Promise<Recorded> {
  return ledger.write({ event: null }, async (writing) => {
    const wanted = await choose(writing);
    if (wanted.length > MAX_UNASKED_OCCURRENCES && !confirmed) return { ...NOTHING, toConfirm: wanted.length };
    return record(writing, wanted, localDayOf(ledger.nowMs()));
  });
}

async function dueInAll(books: Books, all: readonly Series[], through: LocalDate): Promise<Occurrence[]> {
  refuseTooMany(all, through);
  return (await Array.fromAsync(all, (series) => dueIn(books, series, through))).flat();
}

export function recordDue(ledger: Ledger, { through, id, confirmed }: Request['recordDue']): Promise<Recorded> {
  const choose = async (books: Books): Promise<Occurrence[]> => {
    const all = await seriesRepository.find(books, { where: id ? { id } : {} });
    if (id && all.length === 0) throw notFound('series', id);
    return dueInAll(books, all, through);
  };
  return recordChosen(ledger, choose, confirmed);
}

export function recordOne(ledger: Ledger, { id, scheduled }: Request['recordOne']): Promise<Recorded> {
  const choose = async (books: Books): Promise<Occurrence[]> => {
    const [series] = await seriesRepository.find(books, { where: { id } });
    if (!series) throw notFound('series', id);
    if (!isScheduled(series, scheduled))
      throw refusal('notScheduled', { series: seriesLabel(series), scheduled }).at('scheduled');
    const waiting = liesAhead(series, scheduled) ? await unrecorded(books, series, [scheduled]) : [];
    return waiting.filter(({ state }) => state !== 'skipped');
  };
  return recordChosen(ledger, choose, false);
}

/** A series that is very far behind, or cannot be recorded, is left for someone to look at. */
export async function recordAutomatic(ledger: Ledger): Promise<Recorded> {
  const today = localDayOf(ledger.nowMs());
  const choose = async (books: Books): Promise<Occurrence[]> => {
    const automatic = await seriesRepository.find(books, { where: { automatic: true } });
    if (automatic.length === 0) return [];
    const family = await books.family();
    const recent = automatic.filter((series) => mostDue(series, today) <= MAX_UNASKED_OCCURRENCES);
    const due = await dueInAll(books, recent, today);
    return due.filter(({ draft }) => obstacleTo(draft, family) === null);
  };
  // Most of the time nothing is due, and finding that out should not take the write lock.
  if ((await ledger.read(choose)).length === 0) return { ...NOTHING, revision: null };
  return recordChosen(ledger, choose, true);
}
