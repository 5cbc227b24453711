import type { ImportRule } from '@lek/domain';
import { z } from 'zod';
import { forEditors, forViewers } from './procedure.ts';
import * as value from './values.ts';

export const importRule = z.object({
  id: value.id<'rule'>(),
  version: value.version,
  text: z.string(),
  accountId: value.accountId.nullable(),
  categoryId: value.categoryId,
  split: value.weights.nullable(),
}) satisfies z.ZodType<ImportRule>;

const stored = importRule.pick({ id: true, version: true });

export const rulesContract = {
  list: forViewers.route({ summary: 'The rules that file imported rows' }).output(value.list(importRule)),

  save: forEditors
    .route({ summary: 'Add a rule, or edit the one with this id and version' })
    .input(
      stored.partial().extend({
        text: value.enteredDescription,
        accountId: value.accountId.nullable().default(null),
        categoryId: value.categoryId,
        split: value.enteredWeights.nullable().default(null),
      }),
    )
    .output(value.written.extend({ rule: importRule })),

  delete: forEditors.route({ summary: 'Delete a rule' }).input(stored).output(value.written),
};
