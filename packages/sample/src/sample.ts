import { LedgerDocument, writeDocument } from '@lek/formats/document';
import type { Ledger } from '@lek/service';
import { importDocument } from '@lek/service/document';
import { addDays, currencyOf, msg, refusal, type Currency, type LocalDate } from '@lek/domain';
import { Dice } from './dice.ts';
import { errand } from './errands.ts';
import { ACCOUNTS, CATEGORIES, PARTICIPANTS, type SampleEvent } from './family.ts';
import { habitsOn, openingBalances, SATURDAY, weekdayOf } from './routine.ts';
import { Standing } from './standing.ts';
import { sampleBudgets, sampleSeries } from './plans.ts';

export const SAMPLE_CURRENCY: Currency = currencyOf('USD');
export const MAX_SAMPLE_TRANSACTIONS = 10_000_000;

const USUAL_PER_DAY = 2.7;
const TWENTY_YEARS = 7305;
const DAYS_LEFT_UNPOSTED = 6;
const DAYS_LEFT_UNRECONCILED = 35;

export interface SampleOptions {
  readonly transactions: number;
  readonly seed: number;
  /** The last day. */
  readonly today: LocalDate;
  /** By default, as long as a real family would take, up to twenty years. Past that the days get busier. */
  readonly days?: number;
  readonly onProgress?: (done: number, total: number) => void;
}

function calendarOf({ transactions, today, days }: SampleOptions): { dates: LocalDate[]; postDates: LocalDate[] } {
  const length = days ?? Math.min(Math.max(Math.floor(transactions / USUAL_PER_DAY), 1), TWENTY_YEARS);
  const dates = Array.from({ length }, (_, index) => addDays(today, index + 1 - length));
  return { dates, postDates: dates.slice(0, -DAYS_LEFT_UNPOSTED).filter((date) => weekdayOf(date) === SATURDAY) };
}

function errandsPerDayOf(options: SampleOptions): number {
  const { dates, postDates } = calendarOf(options);
  const habits = dates.flatMap((date) => habitsOn(date, postDates.includes(date)));
  return Math.max(options.transactions - habits.length, 0) / dates.length;
}

/** Each day's transactions. Errands make up the number around the family's habits. */
function* sampleDays(options: SampleOptions): Generator<object[]> {
  const { dates, postDates } = calendarOf(options);
  const habits = dates.map((date) => habitsOn(date, postDates.includes(date)));
  let habitsAhead = habits.flat().length;
  const errandsPerDay = errandsPerDayOf(options);
  const household = { dice: new Dice(options.seed), standing: new Standing(), errandsPerDay };
  let count = 0;

  for (const [index, date] of dates.entries()) {
    const daysLeft = dates.length - index;
    const post = postDates.findIndex((through) => through >= date) + 1;
    const records: object[] = [];
    // Habits give way when there are too few transactions to go round, so that the books still end today.
    const room =
      errandsPerDay > 0 ? options.transactions : Math.ceil((options.transactions * (index + 1)) / dates.length);
    const add = (event: SampleEvent | undefined): void => {
      if (!event || count >= room) return;
      count += 1;
      household.standing.note(event);
      const movements = event.movements.map((movement) =>
        daysLeft > DAYS_LEFT_UNRECONCILED && !movement.account.endsWith('wallet')
          ? { ...movement, tick: 'reconciled' }
          : movement,
      );
      records.push({
        key: `sample-${options.seed}-${String(count).padStart(8, '0')}`,
        date,
        ...event,
        ...(post > 0 && { post }),
        movements,
      });
    };

    if (index === 0) add(openingBalances(household));
    const spare = Math.max(options.transactions - count - habitsAhead - 1, 0);
    const errands = Math.min(
      Math.floor((spare / daysLeft) * (0.5 + household.dice.roll()) + household.dice.roll()),
      spare,
    );
    for (let done = 0; done < errands; done += 1) add(errand(household.dice));
    for (const habit of habits[index] ?? []) add(habit(household));
    habitsAhead -= habits[index]?.length ?? 0;
    const missing = daysLeft === 1 ? options.transactions - count : 0;
    for (let done = 0; done < missing; done += 1) add(errand(household.dice));
    yield records;
  }
}

/** The text of a ledger document of a believable family, with exactly the number of transactions asked for. */
export function sampleDocument(options: SampleOptions): AsyncGenerator<string> {
  const { dates, postDates } = calendarOf(options);
  const posts = postDates.map((through, index) => ({
    number: index + 1,
    key: `sample-${options.seed}-${through}`,
    through,
    postedAt: `${through}T12:00:00Z`,
  }));
  return writeDocument({ currency: SAMPLE_CURRENCY }, [
    { name: 'participants', batches: [PARTICIPANTS] },
    { name: 'accounts', batches: [ACCOUNTS] },
    { name: 'categories', batches: [CATEGORIES] },
    { name: 'posts', batches: [posts] },
    { name: 'transactions', batches: sampleDays(options) },
    { name: 'budgets', batches: [sampleBudgets(dates[0] ?? options.today, options.today)] },
    { name: 'recurring', batches: [sampleSeries(options.today, { errandsPerDay: errandsPerDayOf(options) })] },
  ]);
}

/** Fills a new ledger, whose currency must be `SAMPLE_CURRENCY`. */
export async function fillWithSample({ ledger }: { readonly ledger: Ledger }, options: SampleOptions): Promise<void> {
  if (options.transactions > MAX_SAMPLE_TRANSACTIONS) throw refusal('sampleTooLarge', { max: MAX_SAMPLE_TRANSACTIONS });
  const { participants, currency } = await ledger.read((books) => books.family());
  if (participants.length > 0) throw refusal('sampleNeedsNewLedger');
  if (currency !== SAMPLE_CURRENCY)
    throw refusal('sampleCurrencyMismatch', { sample: SAMPLE_CURRENCY, ledger: currency });
  const document = await LedgerDocument.open(async function* () {
    for await (const text of sampleDocument(options)) yield Buffer.from(text);
  });
  await importDocument(ledger, document, {
    event: msg('sampleAdded'),
    keptChanges: 0,
    onProgress: options.onProgress,
  });
}
