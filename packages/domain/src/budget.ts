import { addMonths, monthsBetween, type Month } from './dates.ts';
import type { CategoryId, Id, ParticipantId, Versioned } from './ids.ts';
import { add, minus, money, sum, ZERO, type Money } from './money.ts';
import { compareText } from './text.ts';

export const MAX_BUDGETS = 50_000;
/** Months in one report. */
export const MAX_BUDGET_MONTHS = 120;

/** What a budget is for: a category, and one participant's part of it or, with none, the whole family's. */
export interface BudgetSubject {
  readonly categoryId: CategoryId;
  readonly participantId: ParticipantId | null;
}

/** A monthly amount that holds from a month on, until a later one for the same subject. */
export interface Budget extends Versioned<Id<'budget'>>, BudgetSubject {
  readonly from: Month;
  /** Signed like an item, so spending is negative. Null ends the budget. */
  readonly amount: Money | null;
  /** What is left of a month, or overspent in it, passes to the next. */
  readonly carryOver: boolean;
}

export interface BudgetMonth {
  readonly month: Month;
  /** Null in a month that has no budget. */
  readonly planned: Money | null;
  readonly carried: Money;
  readonly actual: Money;
  /** Planned and carried, less actual. It has the budget's own sign while some is left. */
  readonly left: Money | null;
}

export function subjectKey({
  categoryId,
  participantId,
}: {
  categoryId: number;
  participantId: number | null;
}): string {
  return `${categoryId} ${participantId}`;
}

function inOrder(budgets: readonly Budget[]): Budget[] {
  return budgets.toSorted((left, right) => compareText(left.from, right.from));
}

/** Of one subject's budgets, the one that holds in a month. */
export function budgetIn(budgets: readonly Budget[], month: Month): Budget | undefined {
  return inOrder(budgets).findLast(({ from }) => from <= month);
}

/** The earliest month whose actual bears on this one. */
export function carriedSince(budgets: readonly Budget[], month: Month): Month {
  const earlier = inOrder(budgets).filter(({ from }) => from < month);
  const broken = earlier.findLastIndex(({ amount, carryOver }) => amount === null || !carryOver);
  return earlier[broken + 1]?.from ?? month;
}

/** One subject's budgets held against its actuals, which are needed from `carriedSince` on. */
export function budgetMonths(
  budgets: readonly Budget[],
  actualIn: (month: Month) => Money,
  { from, to }: { from: Month; to: Month },
): BudgetMonth[] {
  const first = carriedSince(budgets, from);
  const starting = new Map(budgets.map((budget) => [budget.from, budget]));
  let current = budgetIn(budgets, first);
  let passedOn = ZERO;
  return monthsBetween(first, to)
    .map((month): BudgetMonth => {
      current = starting.get(month) ?? current;
      const planned = current?.amount ?? null;
      const carried = planned === null ? ZERO : passedOn;
      const actual = actualIn(month);
      const left = planned === null ? null : minus(add(planned, carried), actual);
      passedOn = left !== null && current?.carryOver ? left : ZERO;
      return { month, planned, carried, actual, left };
    })
    .filter(({ month }) => month >= from);
}

/** The twelve months from which a budget for `month` is proposed. */
export function yearBefore(month: Month): { from: Month; to: Month } {
  return { from: addMonths(month, -12), to: addMonths(month, -1) };
}

/** The monthly average, rounded away from zero to a whole unit of the currency. */
export function proposedAmount(actuals: readonly Money[], months: number, decimals: number): Money {
  const total = sum(actuals);
  const unit = 10n ** BigInt(decimals);
  const divisor = BigInt(months) * unit;
  const units = (BigInt(Math.abs(total)) + divisor - 1n) / divisor;
  return money(BigInt(Math.sign(total)) * units * unit);
}
