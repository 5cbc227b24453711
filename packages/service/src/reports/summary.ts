import type { Outputs } from '@lek/contract';
import { compareText, datesOf, monthsAndEnds, selectsByDateAlone, summarise, yearMonth } from '@lek/domain';
import type { AccountId, ByParticipant, Criteria, LocalDate, Summary } from '@lek/domain';
import type { Books } from '../books/books.ts';
import { boundsOf } from '../books/stored-values.ts';
import type { Side, SumRow } from '../store/index.ts';
import { filterOf } from '../transactions/find.ts';
import { subtotalsOf } from '../books/kept-totals.ts';

/** A range of dates is whole months, whose totals are kept, and two ragged ends. Other criteria must sum the lines. */
async function sums(books: Books, side: Side, criteria: Criteria, byMonth: boolean): Promise<SumRow[]> {
  if (!selectsByDateAlone(criteria)) return books.store.sumLines(side, await filterOf(books, criteria), byMonth);
  const { months, ends } = monthsAndEnds(datesOf(criteria));
  const parts = months ? [await books.keptTotals(side, boundsOf(months), byMonth)] : [];
  for (const end of ends) parts.push(await books.store.sumLines(side, { dates: boundsOf(end) }, byMonth));
  return parts.flat();
}

export async function summaryOf(books: Books, criteria: Criteria): Promise<Summary> {
  const shares = await sums(books, 'accounts', criteria, false);
  const allocations = await sums(books, 'categories', criteria, false);
  return summarise(subtotalsOf(shares), subtotalsOf(allocations));
}

export async function monthlySummaries(books: Books, criteria: Criteria): Promise<Outputs['reports']['monthly']> {
  const byMonth = async (side: Side): Promise<Map<string, SumRow[]>> =>
    Map.groupBy(await sums(books, side, criteria, true), (row) => row.month ?? '');
  const shares = await byMonth('accounts');
  const allocations = await byMonth('categories');
  return [...new Set([...shares.keys(), ...allocations.keys()])]
    .toSorted(compareText)
    .map((month) => ({
      month: yearMonth(month),
      ...summarise(subtotalsOf(shares.get(month) ?? []), subtotalsOf(allocations.get(month) ?? [])),
    }))
    .filter(({ accounts, categories }) => accounts.length + categories.length > 0);
}

/** Each participant's part of an account's balance, over all time or before a day. */
export async function heldIn(books: Books, accountId: AccountId, before?: LocalDate): Promise<ByParticipant> {
  const shares = (await sums(books, 'accounts', { before }, false)).filter(({ id }) => id === accountId);
  return summarise(subtotalsOf(shares), []).accounts[0]?.by ?? {};
}
