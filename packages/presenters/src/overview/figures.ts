import type { Outputs } from '@lek/contract';
import { entriesOf, negate, subtract, sumByParticipant } from '@lek/domain';
import type { ByParticipant, Category, CategoryKind, Family, Money, Month, ParticipantId, Summary } from '@lek/domain';
import { shareOf } from '../session/shares.ts';

export interface MonthFigures {
  readonly month: Month;
  /** At the month's end. */
  readonly netWorthBy: ByParticipant;
  readonly netWorth: Money;
  readonly income: Money;
  readonly spending: Money;
}

export interface CategorySpending {
  readonly category: Category;
  readonly amount: Money;
  readonly by: ByParticipant;
  /** Of the largest category's amount. */
  readonly fraction: number;
}

function onlyFor(amounts: ByParticipant, personId: ParticipantId | null): ByParticipant {
  return Object.fromEntries(entriesOf(amounts).filter(([id]) => personId === null || id === personId));
}

function totalOfKind(summary: Summary | undefined, family: Family, kind: CategoryKind): ByParticipant {
  const ids = new Set(family.categories.filter((category) => category.kind === kind).map(({ id }) => id));
  return sumByParticipant((summary?.categories ?? []).filter(({ id }) => ids.has(id)).map(({ by }) => by));
}

/** Both are positive in the usual case, as people say them. */
export function incomeAndSpending(
  summary: Summary | undefined,
  family: Family,
  personId: ParticipantId | null,
): { income: Money; spending: Money } {
  return {
    income: shareOf(totalOfKind(summary, family, 'income'), personId),
    spending: negate(shareOf(totalOfKind(summary, family, 'expense'), personId)),
  };
}

export function figuresByMonth(
  months: readonly Month[],
  { opening, monthly }: { opening: Summary; monthly: Outputs['reports']['monthly'] },
  family: Family,
  personId: ParticipantId | null,
): MonthFigures[] {
  let netWorthBy = opening.netWorth;
  return months.map((month) => {
    const summary = monthly.find((candidate) => candidate.month === month);
    netWorthBy = sumByParticipant([netWorthBy, summary?.netWorth ?? {}]);
    const netWorth = shareOf(netWorthBy, personId);
    return { month, netWorthBy, netWorth, ...incomeAndSpending(summary, family, personId) };
  });
}

/** The largest first. */
export function largestSpending(
  summary: Summary | undefined,
  family: Family,
  personId: ParticipantId | null,
): CategorySpending[] {
  const lines = family.categories
    .filter(({ kind }) => kind === 'expense')
    .map((category) => {
      const by = subtract({}, onlyFor(summary?.categories.find(({ id }) => id === category.id)?.by ?? {}, personId));
      return { category, by, amount: shareOf(by, personId) };
    })
    .filter(({ amount }) => amount !== 0)
    .toSorted((left, right) => right.amount - left.amount);
  const largest = Math.max(lines[0]?.amount ?? 0, 1);
  return lines.map((line) => ({ ...line, fraction: Math.max(line.amount, 0) / largest }));
}
