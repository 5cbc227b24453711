import type { Criteria } from '@lek/domain';
import { z } from 'zod';
import { accountId, categoryId, count, date, enteredDescription, participantId, range, total } from './values.ts';

// Strict, because a misspelt criterion that was ignored would silently select too much.
export const criteria = z
  .strictObject({
    dates: range(date),
    before: date,
    numbers: range(count),
    posts: z.discriminatedUnion('kind', [
      z.strictObject({ kind: z.literal('unposted') }),
      range(count).extend({ kind: z.literal('posted') }),
      z.strictObject({ kind: z.literal('since'), from: count }),
    ]),
    participantId,
    accountId,
    categoryId,
    amounts: range(total),
    text: enteredDescription,
  })
  .partial()
  .default({}) satisfies z.ZodType<Criteria>;
