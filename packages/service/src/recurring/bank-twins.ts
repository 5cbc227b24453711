import { addDays, dayNumber, localDate, MATCH_DAYS, money, occurrenceKey } from '@lek/domain';
import type { Occurrence, Transaction } from '@lek/domain';
import type { Books } from '../books/books.ts';
import { transactionsOf } from '../transactions/find.ts';
import { keysInUse } from '../transactions/spent-keys.ts';

/** Those that may yet stand for an occurrence. One whose occurrence is waiting again, after an undo, is among them. */
async function unclaimed(books: Books, transactions: readonly Transaction[]): Promise<Transaction[]> {
  const keyOf = ({ occurrence }: Transaction): string[] =>
    occurrence && occurrence !== 'none' ? [occurrenceKey(occurrence)] : [];
  const done = await keysInUse(books, transactions.flatMap(keyOf));
  return transactions.filter((each) => each.occurrence !== 'none' && !keyOf(each).some((key) => done.has(key)));
}

async function candidatesFor(
  books: Books,
  accountId: number,
  occurrences: readonly Occurrence[],
): Promise<Map<number, { transaction: Transaction }[]>> {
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
  const transactions = await transactionsOf(books, lines);
  const candidates = (await unclaimed(books, transactions)).flatMap((transaction) =>
    transaction.movements
      .filter((movement) => movement.accountId === accountId && movement.tick !== 'open')
      .map(({ amount }) => ({ amount, transaction })),
  );
  return Map.groupBy(candidates, ({ amount }) => amount);
}

/**
 * The occurrences that a statement has brought in already: another transaction has a ticked movement of the same amount
 * in the same account, a few days away at most. Each comes with that transaction.
 */
export async function bankTwinsOf(
  books: Books,
  occurrences: readonly Occurrence[],
): Promise<Map<Occurrence, Transaction>> {
  const wanted = occurrences.flatMap((occurrence) =>
    occurrence.draft.movements.map((movement) => ({ ...movement, occurrence })),
  );
  const pairs: { occurrence: Occurrence; transaction: Transaction; distance: number }[] = [];
  for (const [accountId, movements] of Map.groupBy(wanted, (movement) => movement.accountId)) {
    const own = movements.map(({ occurrence }) => occurrence);
    const candidates = await candidatesFor(books, accountId, own);
    for (const { amount, occurrence } of movements) {
      const due = dayNumber(occurrence.draft.date);
      for (const { transaction } of candidates.get(amount) ?? []) {
        const distance = Math.abs(dayNumber(transaction.date) - due);
        if (distance <= MATCH_DAYS) pairs.push({ occurrence, transaction, distance });
      }
    }
  }
  const twins = new Map<Occurrence, Transaction>();
  const taken = new Set<number>();
  for (const { occurrence, transaction } of pairs.toSorted((left, right) => left.distance - right.distance)) {
    if (twins.has(occurrence) || taken.has(transaction.id)) continue;
    twins.set(occurrence, transaction);
    taken.add(transaction.id);
  }
  return twins;
}
