import { negate, type ByParticipant, type Criteria, type Money, type ParticipantId } from '@lek/domain';
import { shareOf } from '../session/shares.ts';
import type { Report } from '../summary/report.ts';

export interface Flows {
  readonly income: Money;
  /** Positive, as people say it. */
  readonly spending: Money;
  readonly leftOver: Money;
}

export interface CategorySpending {
  readonly name: string;
  readonly narrowing: Criteria;
  readonly amount: Money;
  readonly by: ByParticipant;
  /** Of the largest category's amount. */
  readonly fraction: number;
}

export function flowsOf({ income, expense, leftOver }: Report, personId: ParticipantId | null): Flows {
  return {
    income: shareOf(income.by, personId),
    spending: negate(shareOf(expense.by, personId)),
    leftOver: shareOf(leftOver, personId),
  };
}

/** The largest first. A category in which money only changed hands, such as allowances, is left out. */
export function largestSpending({ expense }: Report, personId: ParticipantId | null): CategorySpending[] {
  const lines = expense.lines
    .map(({ name, narrowing, by }) => ({
      name,
      narrowing,
      amount: negate(shareOf(by, personId)),
      by: personId === null ? by : { [personId]: shareOf(by, personId) },
    }))
    .filter(({ amount }) => amount !== 0)
    .toSorted((left, right) => right.amount - left.amount);
  const largest = Math.max(lines[0]?.amount ?? 0, 1);
  return lines.map((line) => ({ ...line, fraction: Math.max(line.amount, 0) / largest }));
}
