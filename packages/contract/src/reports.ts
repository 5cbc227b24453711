import type { Summary } from '@lek/domain';
import { z } from 'zod';
import { criteria } from './criteria.ts';
import { forViewers } from './procedure.ts';
import * as value from './values.ts';

const figures = { total: value.total, by: value.byParticipant };

export const summary = z.object({
  accounts: value.list(z.object({ id: value.accountId, ...figures })),
  categories: value.list(z.object({ id: value.categoryId, ...figures })),
  wash: value.byParticipant,
  netWorth: value.byParticipant,
}) satisfies z.ZodType<Summary>;

export const reportsContract = {
  summary: forViewers
    .route({ summary: 'Totals by account, category and participant' })
    .input(z.object({ criteria }))
    .output(summary),

  monthly: forViewers
    .route({ summary: 'The summary of each month in which something changed, oldest first' })
    .input(z.object({ criteria }))
    .output(value.list(summary.extend({ month: value.month }))),
};
