import type { Outputs, Requests } from '@lek/contract';
import { add, addDays, dayNumber, divideDraft, MAX_UNASKED_OCCURRENCES, obstacleTo, partOf, ZERO } from '@lek/domain';
import type { AccountId, DividedMovement, LocalDate, Money } from '@lek/domain';
import type { Books } from '../books/books.ts';
import { summaryOf } from '../reports/summary.ts';
import { transactionBatches } from '../transactions/find.ts';
import { bankTwinsOf } from './bank-twins.ts';
import { seriesRepository } from './repository.ts';
import { dueIn, mostDue } from './occurrences.ts';

/** `balances[0]` is today's, with whatever is overdue. Accounts in which nothing is expected to move are left out. */
export async function forecastBalances(
  books: Books,
  { today, days, participantId }: Requests['recurring']['forecast'],
): Promise<Outputs['recurring']['forecast']> {
  const family = await books.family();
  const through = addDays(today, days);
  const changes = new Map<AccountId, Money[]>();
  const expect = (date: LocalDate, movements: readonly DividedMovement[]): void => {
    const day = Math.max(dayNumber(date) - dayNumber(today), 0);
    for (const { accountId, amount, shares } of movements) {
      const part = participantId ? partOf(shares, participantId) : amount;
      if (part === 0) continue;
      const daily = changes.get(accountId) ?? Array.from({ length: days + 1 }, () => ZERO);
      daily[day] = add(daily[day] ?? ZERO, part);
      changes.set(accountId, daily);
    }
  };

  for await (const batch of transactionBatches(books, { dates: { gte: addDays(today, 1), lte: through } })) {
    for (const { date, movements } of batch) expect(date, movements);
  }
  const expected = [];
  for (const series of await seriesRepository.find(books)) {
    // A backlog that nobody has confirmed would swamp the picture.
    const trusted = mostDue(series, today) > MAX_UNASKED_OCCURRENCES ? { ...series, doneThrough: today } : series;
    expected.push(...(await dueIn(books, trusted, through)).filter(({ draft }) => obstacleTo(draft, family) === null));
  }
  const twins = await bankTwinsOf(books, expected);
  for (const { draft } of expected.filter((occurrence) => !twins.has(occurrence))) {
    expect(draft.date, divideDraft(draft, family).movements);
  }
  if (changes.size === 0) return [];

  const { accounts } = await summaryOf(books, { dates: { to: today } });
  return [...changes]
    .toSorted(([left], [right]) => left - right)
    .map(([accountId, daily]) => {
      const line = accounts.find(({ id }) => id === accountId);
      let balance = participantId ? partOf(line?.by ?? {}, participantId) : (line?.total ?? ZERO);
      return { accountId, balances: daily.map((change) => (balance = add(balance, change))) };
    });
}
