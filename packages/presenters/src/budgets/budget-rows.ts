import type { BudgetLine } from '@lek/contract';
import { add, budgetIn, minus, negate, sum, ZERO } from '@lek/domain';
import type { Budget, BudgetMonth, Category, Family, Money, Month } from '@lek/domain';

/** Figures as people say them: spending has no sign, and less than nothing left is overspent. */
export interface BudgetFigures {
  readonly planned: Money | null;
  readonly carried: Money;
  readonly actual: Money;
  readonly left: Money | null;
  /** How much of what is available has gone, from 0 to 1. */
  readonly filled: number;
}

export interface BudgetRow extends BudgetFigures {
  readonly category: Category;
  readonly months: readonly (BudgetFigures & { readonly month: Month })[];
  /** The budget that holds in the first month shown. */
  readonly current: Budget | undefined;
}

export interface BudgetGroup {
  readonly kind: 'expense' | 'income';
  readonly rows: readonly BudgetRow[];
  /** Over the categories that have a budget. */
  readonly total: BudgetFigures;
}

/** Turns the family's sign into the one people use for a category, and back. */
export function spoken(amount: Money, { kind }: Pick<Category, 'kind'>): Money {
  return kind === 'expense' ? negate(amount) : amount;
}

function figures(planned: Money | null, carried: Money, actual: Money): BudgetFigures {
  if (planned === null) return { planned, carried, actual, left: null, filled: 0 };
  const available = add(planned, carried);
  const filled = available > 0 ? Math.min(Math.max(actual / available, 0), 1) : Number(actual > available);
  return { planned, carried, actual, left: minus(available, actual), filled };
}

/** What has no budget counts only when nothing has one. */
function together(parts: readonly BudgetFigures[], carried: Money): BudgetFigures {
  const budgeted = parts.filter(({ planned }) => planned !== null);
  if (budgeted.length === 0) return figures(null, ZERO, sum(parts.map(({ actual }) => actual)));
  return figures(
    sum(budgeted.map(({ planned }) => planned ?? ZERO)),
    carried,
    sum(budgeted.map(({ actual }) => actual)),
  );
}

function rowOf(category: Category, line: BudgetLine | undefined, shown: readonly Month[]): BudgetRow {
  const months = shown.map((month) => {
    const found: Partial<BudgetMonth> = line?.months.find((each) => each.month === month) ?? {};
    const { planned = null, carried = ZERO, actual = ZERO } = found;
    return {
      month,
      ...figures(
        planned === null ? null : spoken(planned, category),
        spoken(carried, category),
        spoken(actual, category),
      ),
    };
  });
  const [first] = months;
  return {
    category,
    months,
    current: first && budgetIn(line?.budgets ?? [], first.month),
    ...together(months, first?.carried ?? ZERO),
  };
}

export function budgetGroups(
  lines: readonly BudgetLine[],
  shown: readonly Month[],
  { categories }: Family,
  compare: (left: string, right: string) => number,
): BudgetGroup[] {
  const byCategory = new Map(lines.map((line) => [line.categoryId, line]));
  return (['expense', 'income'] as const).flatMap((kind) => {
    const rows = categories
      .filter((category) => category.kind === kind)
      .map((category) => rowOf(category, byCategory.get(category.id), shown))
      .filter(({ category, planned, actual }) => !category.archived || planned !== null || actual !== 0)
      .toSorted((left, right) => compare(left.category.name, right.category.name));
    return rows.length === 0 ? [] : [{ kind, rows, total: together(rows, sum(rows.map(({ carried }) => carried))) }];
  });
}
