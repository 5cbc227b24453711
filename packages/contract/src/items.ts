import { z } from 'zod';
import { criteria } from './criteria.ts';
import { forEditors, forViewers } from './procedure.ts';
import { item } from './transactions.ts';
import * as value from './values.ts';

export const MAX_ITEM_CHANGES = 5000;

/** An item is known by its place in one version of its transaction. */
const place = { transactionId: value.transactionId, version: value.version, position: value.count };

const itemRow = item.extend({
  ...place,
  date: value.date,
  transactionDescription: z.string(),
  postId: value.postId.nullable(),
});
export type ItemRow = z.output<typeof itemRow>;

const itemChange = z.object({
  ...place,
  categoryId: value.categoryId.optional(),
  split: value.enteredWeights.optional(),
});

export const itemsContract = {
  list: forViewers
    .route({
      summary: "A page of the items of the criteria's transactions; its category and participant narrow the items too",
    })
    .input(
      z.object({
        criteria,
        order: z.enum(['newest', 'category', 'split']).default('newest'),
        offset: value.count.default(0),
        limit: value.pageSize,
      }),
    )
    .output(z.object({ items: value.list(itemRow), next: value.count.nullable() })),

  change: forEditors
    .route({ summary: 'Change the category or split of items, all or nothing' })
    .input(z.object({ changes: z.array(itemChange).max(MAX_ITEM_CHANGES) }))
    .output(value.written),
};
