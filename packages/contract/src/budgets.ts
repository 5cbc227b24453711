import { MAX_CATEGORIES, type Budget, type BudgetMonth } from '@lek/domain';
import { z } from 'zod';
import { forEditors, forViewers } from './procedure.ts';
import * as value from './values.ts';

const subject = { categoryId: value.categoryId, participantId: value.participantId.nullable() };
const forWhom = value.participantId.nullable().default(null).describe('Null for the whole family');

export const budget = z.object({
  id: value.id<'budget'>(),
  version: value.version,
  ...subject,
  from: value.month,
  amount: value.total.nullable(),
  carryOver: z.boolean(),
}) satisfies z.ZodType<Budget>;

const budgetMonth = z.object({
  month: value.month,
  planned: value.total.nullable(),
  carried: value.total,
  actual: value.total,
  left: value.total.nullable(),
}) satisfies z.ZodType<BudgetMonth>;

const budgetLine = z.object({ ...subject, budgets: value.list(budget), months: value.list(budgetMonth) });
export type BudgetLine = z.output<typeof budgetLine>;

const budgetEdit = z.object({
  categoryId: value.categoryId,
  participantId: forWhom,
  from: value.month,
  amount: value.enteredAmount.nullable().describe('Null ends the budget'),
  carryOver: z.boolean().default(false),
  replaces: budget
    .pick({ id: true, version: true })
    .optional()
    .describe('The budget that already starts in this month, if there is one'),
});

export const budgetsContract = {
  report: forViewers
    .route({ summary: 'Planned, actual and left by month, for each category that has a budget or an actual' })
    .input(
      z.object({
        from: value.month,
        to: value.month,
        participantId: z.union([z.literal('all'), forWhom]).default(null),
      }),
    )
    .output(value.list(budgetLine)),

  propose: forViewers
    .route({ summary: 'The monthly average of each category over the twelve months before this one' })
    .input(z.object({ month: value.month, participantId: forWhom }))
    .output(value.list(z.object({ categoryId: value.categoryId, amount: value.total }))),

  set: forEditors
    .route({ summary: 'Set monthly amounts, each from a month on, all or nothing' })
    .input(z.object({ budgets: z.array(budgetEdit).max(MAX_CATEGORIES) }))
    .output(value.written),
};
