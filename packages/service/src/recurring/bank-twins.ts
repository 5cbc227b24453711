import { hash } from 'node:crypto';
import { addDays, dayNumber, isOccurrenceKey, localDate, money } from '@lek/domain';
import type { Occurrence } from '@lek/domain';
import type { Books } from '../books/books.ts';
import { MATCH_DAYS } from '../imports/pairing.ts';
import { loadTransactions } from '../transactions/find.ts';
import { keysInUse } from '../transactions/spent-keys.ts';

/** Spent when a transaction is taken for an occurrence, or the user says that it is not one, so that it is not taken later. */
export function claimOn(transactionKey: string): string {
  return `recurring-match:${hash('sha256', transactionKey, 'base64url')}`;
}

interface Candidate {
  readonly day: number;
  readonly claim: string;
}

async function candidatesFor(
  books: Books,
  accountId: number,
  occurrences: readonly Occurrence[],
): Promise<Map<number, Candidate[]>> {
  const days = occurrences.map(({ draft }) => draft.date).toSorted();
  const [first, last] = [localDate(days[0] ?? ''), localDate(days.at(-1) ?? '')];
  const dates = {
    ...(first > '1001' && { gte: addDays(first, -MATCH_DAYS) }),
    ...(last < '9999' && { lte: addDays(last, MATCH_DAYS) }),
  };
  const amounts = new Set(occurrences.flatMap(({ draft }) => draft.movements.map(({ amount }) => amount)));
  const lines = (await books.store.findMovements({ accountId, dates })).filter(({ amount }) =>
    amounts.has(money(amount)),
  );
  const transactions = await loadTransactions(
    books,
    lines.map(({ transactionId }) => transactionId),
  );
  const claimed = await keysInUse(
    books,
    transactions.map(({ key }) => claimOn(key)),
  );
  const candidates = transactions
    .filter(({ key }) => !isOccurrenceKey(key) && !claimed.has(claimOn(key)))
    .flatMap(({ key, date, movements }) =>
      movements
        .filter((movement) => movement.accountId === accountId && movement.tick !== 'open')
        .map(({ amount }) => ({ amount, day: dayNumber(date), claim: claimOn(key) })),
    );
  return Map.groupBy(candidates, ({ amount }) => amount);
}

/**
 * The occurrences that a statement has brought in already: another transaction has a ticked movement of the same amount
 * in the same account, a few days away at most. Each comes with the key that claims that transaction.
 */
export async function bankTwinsOf(books: Books, occurrences: readonly Occurrence[]): Promise<Map<Occurrence, string>> {
  const wanted = occurrences.flatMap((occurrence) =>
    occurrence.draft.movements.map((movement) => ({ ...movement, occurrence })),
  );
  const pairs: { occurrence: Occurrence; claim: string; distance: number }[] = [];
  for (const [accountId, movements] of Map.groupBy(wanted, (movement) => movement.accountId)) {
    const candidates = await candidatesFor(
      books,
      accountId,
      movements.map(({ occurrence }) => occurrence),
    );
    for (const { amount, occurrence } of movements) {
      const due = dayNumber(occurrence.draft.date);
      for (const { day, claim } of candidates.get(amount) ?? []) {
        if (Math.abs(day - due) <= MATCH_DAYS) pairs.push({ occurrence, claim, distance: Math.abs(day - due) });
      }
    }
  }
  const twins = new Map<Occurrence, string>();
  const taken = new Set<string>();
  for (const { occurrence, claim } of pairs.toSorted((left, right) => left.distance - right.distance)) {
    if (twins.has(occurrence) || taken.has(claim)) continue;
    twins.set(occurrence, claim);
    taken.add(claim);
  }
  return twins;
}
