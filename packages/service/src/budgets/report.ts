import type { Outputs, Requests } from '@lek/contract';
import {
  add,
  budgetMonths,
  carriedSince,
  compareText,
  decimalsOf,
  MAX_BUDGET_MONTHS,
  money,
  monthsBetween,
  proposedAmount,
  refusal,
  subjectKey,
  yearBefore,
  ZERO,
} from '@lek/domain';
import type { BudgetSubject, Money, Month } from '@lek/domain';
import type { Books } from '../books/books.ts';
import { budgetRepository } from './repository.ts';

type Request = Requests['budgets'];
type Output = Outputs['budgets'];

/** Each subject's allocations by month, from the kept totals, so that the cost does not grow with the transactions. */
async function actualsBetween(books: Books, from: Month, to: Month): Promise<Map<string, Map<string, Money>>> {
  const actuals = new Map<string, Map<string, Money>>();
  for (const { month = '', ...total } of await books.keptTotals('categories', { gte: from, lte: to }, true)) {
    for (const participantId of [total.participantId, null]) {
      const key = subjectKey({ categoryId: total.id, participantId });
      const months = actuals.get(key) ?? new Map<string, Money>();
      actuals.set(key, months.set(month, add(months.get(month) ?? ZERO, money(total.amount))));
    }
  }
  return actuals;
}

export async function budgetReport(books: Books, request: Request['report']): Promise<Output['report']> {
  const { from, to } = request;
  const count = monthsBetween(from, to).length;
  if (count === 0) throw refusal('periodBackwards', { to, from }).at('to');
  if (count > MAX_BUDGET_MONTHS) throw refusal('periodTooLong', { max: MAX_BUDGET_MONTHS }).at('to');

  const { categories, participants } = await books.family();
  const holders =
    request.participantId === 'all' ? [null, ...participants.map(({ id }) => id)] : [request.participantId];
  const where = request.participantId === 'all' ? {} : { participantId: request.participantId };
  const bySubject = Map.groupBy(await budgetRepository.find(books, { where }), subjectKey);
  const [since = from] = [...bySubject.values()].map((budgets) => carriedSince(budgets, from)).toSorted(compareText);
  const actuals = await actualsBetween(books, since, to);

  return categories
    .flatMap(({ id }) => holders.map((participantId): BudgetSubject => ({ categoryId: id, participantId })))
    .filter((subject) => bySubject.has(subjectKey(subject)) || actuals.has(subjectKey(subject)))
    .map((subject) => {
      const budgets = bySubject.get(subjectKey(subject)) ?? [];
      const actual = actuals.get(subjectKey(subject));
      return { ...subject, budgets, months: budgetMonths(budgets, (month) => actual?.get(month) ?? ZERO, request) };
    });
}

export async function proposeBudgets(books: Books, request: Request['propose']): Promise<Output['propose']> {
  const { categories, currency } = await books.family();
  const { from, to } = yearBefore(request.month);
  const actuals = await actualsBetween(books, from, to);
  const usable = categories.filter(({ kind, archived }) => kind !== 'equity' && !archived);
  const monthsOf = (subject: BudgetSubject): [string, Money][] => [...(actuals.get(subjectKey(subject)) ?? [])];
  // A ledger that is three months old is averaged over three months, not twelve.
  const used = new Set(
    usable.flatMap(({ id }) => monthsOf({ categoryId: id, participantId: null })).map(([month]) => month),
  );
  const idleMonths = monthsBetween(from, to).findIndex((month) => used.has(month));
  return usable
    .map(({ id: categoryId }) => {
      const amounts = monthsOf({ categoryId, participantId: request.participantId }).map(([, amount]) => amount);
      return { categoryId, amount: proposedAmount(amounts, 12 - Math.max(idleMonths, 0), decimalsOf(currency)) };
    })
    .filter(({ amount }) => amount !== 0);
}
