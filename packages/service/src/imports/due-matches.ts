import type { LocalDate } from '@lek/domain';
import type { Books } from '../books/books.ts';
import type { Writing } from '../books/writing.ts';
import { bankTwinsOf } from '../recurring/bank-twins.ts';
import { recordableBetween } from '../recurring/occurrences.ts';
import { moveMarks, storeOccurrences } from '../recurring/record.ts';
import { pairByDate } from './pairing.ts';
import type { PlannedRow } from './planned-row.ts';

/** An occurrence that waits to be recorded is matched as a typed transaction is. */
export async function offerOccurrences(
  books: Books,
  rows: readonly PlannedRow[],
  reach: { from: LocalDate; to: LocalDate },
): Promise<void> {
  const waiting = await recordableBetween(books, reach);
  const twins = await bankTwinsOf(books, waiting);
  const movements = waiting
    .filter((occurrence) => !twins.has(occurrence))
    .flatMap((occurrence) =>
      occurrence.draft.movements.map((movement, position) => ({
        ...occurrence.draft,
        ...movement,
        occurrence,
        position,
      })),
    );
  const keyOf = ({ accountId, amount }: { accountId: number; amount: number }): string => `${accountId} ${amount}`;
  for (const [row, { occurrence, position }] of pairByDate(rows, movements, keyOf, keyOf)) {
    row.offer = { kind: 'due', occurrence, position };
  }
}

/** Records the occurrences that rows have matched, which makes those rows ordinary matches. */
export async function recordMatched(
  writing: Writing,
  rows: readonly PlannedRow[],
  today: LocalDate,
): Promise<PlannedRow[]> {
  const due = rows.flatMap(({ offer }) => (offer.kind === 'due' ? [offer.occurrence] : []));
  const occurrences = [...new Set(due)];
  if (occurrences.length === 0) return [...rows];
  const stored = await storeOccurrences(writing, occurrences);
  await moveMarks(writing, occurrences, today);
  const recorded = new Map(occurrences.map((occurrence, index) => [occurrence, stored[index]]));
  return rows.map((row) => {
    if (row.offer.kind !== 'due') return row;
    const transaction = recorded.get(row.offer.occurrence);
    const movement = transaction?.movements[row.offer.position];
    if (!transaction || !movement) throw new Error('an occurrence was recorded without the movement that was matched');
    return { ...row, offer: { kind: 'match', transaction, movementId: movement.id } };
  });
}
