import { MAX_LINES, ORIGINS, TICKS } from '@lek/domain';
import type { Transaction, TransactionDetails, TransactionDraft } from '@lek/domain';
import { z } from 'zod';
import { criteria } from './criteria.ts';
import { forEditors, forViewers } from './procedure.ts';
import * as value from './values.ts';

type Schemas<Values> = { readonly [Name in keyof Values]-?: z.ZodType<Values[Name]> };

/** A new detail needs a default here, which is what History's older snapshots get. */
export const details = {
  description: z.string(),
  byId: value.participantId.nullable(),
} satisfies Schemas<TransactionDetails>;

/** A new detail is optional here and has no default, so that a caller who does not know it leaves it as it is. */
const enteredDetails = {
  description: value.enteredDescription,
  byId: value.participantId.nullable().default(null),
} satisfies Schemas<Partial<TransactionDetails>>;

export const occurrenceName = z.object({ seriesKey: z.string(), scheduled: value.date });

export const item = z.object({
  id: value.itemId.prefault(0),
  description: z.string(),
  categoryId: value.categoryId,
  amount: value.total,
  split: value.weights,
  allocations: value.byParticipant,
});

const movement = z.object({
  id: value.movementId,
  accountId: value.accountId,
  amount: value.total,
  weights: value.weights,
  shares: value.byParticipant,
  tick: z.enum(TICKS),
});

export const transaction = z.object({
  id: value.transactionId,
  version: value.version,
  key: z.string(),
  date: value.date,
  ...details,
  postId: value.postId.nullable(),
  origin: z.enum(ORIGINS),
  occurrence: z.union([occurrenceName, z.literal('none')]).nullable(),
  movements: value.list(movement),
  items: value.list(item),
}) satisfies z.ZodType<Transaction>;

const movementDraft = z.object({
  id: value.movementId.optional(),
  accountId: value.accountId,
  amount: value.enteredAmount,
  weights: value.enteredWeights.optional(),
});

const itemDraft = z.object({
  id: value.itemId.optional(),
  description: value.enteredDescription.default(''),
  categoryId: value.categoryId,
  amount: value.enteredAmount,
  split: value.enteredWeights,
});

export const transactionDraft = z.object({
  date: value.date,
  ...enteredDetails,
  movements: z.array(movementDraft).max(MAX_LINES).readonly().default([]),
  items: z.array(itemDraft).max(MAX_LINES).readonly().default([]),
}) satisfies z.ZodType<TransactionDraft>;

/** Where a page ended. Give it as `after` for the next. */
export const cursor = z.object({ date: value.date, id: value.transactionId });
export type Cursor = z.output<typeof cursor>;

const stored = { id: value.transactionId, version: value.version };

/** The transaction is null if its key has been used before and that transaction was deleted. */
export const created = value.written.extend({ transaction: transaction.nullable() });

export const transactionsContract = {
  list: forViewers
    .route({ summary: 'A page of transactions, newest first' })
    .input(z.object({ criteria, after: cursor.optional(), limit: value.pageSize }))
    .output(z.object({ transactions: value.list(transaction), next: cursor.nullable() })),

  count: forViewers
    .route({ summary: 'How many transactions the criteria select' })
    .input(z.object({ criteria }))
    .output(z.object({ count: value.count })),

  get: forViewers
    .route({ summary: 'One transaction' })
    .input(z.object({ id: value.transactionId }))
    .output(transaction),

  suggest: forViewers
    .route({ summary: 'The last use of each recent description that holds this text, best first' })
    .input(z.object({ text: value.enteredDescription }))
    .output(value.list(transaction)),

  create: forEditors
    .route({ summary: 'Record a transaction. The same key twice stores one' })
    .input(transactionDraft.extend({ key: value.enteredKey }))
    .output(created),

  update: forEditors
    .route({ summary: 'Replace a transaction with all its movements and items' })
    .input(transactionDraft.extend(stored))
    .output(value.written.extend({ transaction })),

  delete: forEditors
    .route({ summary: 'Delete a transaction. Its key stays spent' })
    .input(z.object(stored))
    .output(value.written),
};
