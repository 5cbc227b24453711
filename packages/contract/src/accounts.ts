import { z } from 'zod';
import { criteria } from './criteria.ts';
import { forEditors, forViewers } from './procedure.ts';
import { cursor, transaction } from './transactions.ts';
import * as value from './values.ts';

export const MAX_TICKS = 10_000;

const registerRow = z.object({
  transaction,
  movementId: value.movementId,
  amount: value.total,
  /** The account's balance after this movement, whatever the criteria leave out. */
  balance: value.total,
});
export type RegisterRow = z.output<typeof registerRow>;

const statement = { accountId: value.accountId, through: value.date };

export const accountsContract = {
  register: forViewers
    .route({ summary: "A page of an account's movements with its running balance, newest first" })
    .input(
      z.object({
        accountId: value.accountId,
        /** Shows this participant's share of each amount and balance. */
        participantId: value.participantId.optional(),
        unreconciledOnly: z.boolean().default(false),
        criteria,
        after: cursor.optional(),
        limit: value.pageSize,
      }),
    )
    .output(z.object({ rows: value.list(registerRow), next: cursor.nullable() })),

  tick: forEditors
    .route({ summary: 'Tick or untick movements, posted or not. Unticking also undoes reconciling' })
    .input(
      z.object({
        movements: z.array(z.object({ transactionId: value.transactionId, id: value.movementId })).max(MAX_TICKS),
        ticked: z.boolean(),
      }),
    )
    .output(value.written),

  cleared: forViewers
    .route({ summary: 'The sum of the reconciled movements and of those ticked up to a date' })
    .input(z.object(statement))
    .output(z.object({ balance: value.total })),

  reconcile: forEditors
    .route({ summary: "Mark the ticked movements as reconciled, if they come to a statement's balance" })
    .input(
      z.object({
        ...statement,
        balance: value.enteredAmount,
        /** The difference that the user saw and agreed to record as an adjustment. */
        adjustment: value.enteredAmount.default(value.total.parse(0)),
      }),
    )
    .output(value.written.extend({ reconciled: value.count })),
};
