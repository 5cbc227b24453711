import { z } from 'zod';
import { forEditors, forViewers } from './procedure.ts';
import { created } from './transactions.ts';
import * as value from './values.ts';

const payment = z.object({ fromId: value.participantId, toId: value.participantId, amount: value.total });
const accounts = { fromAccountId: value.accountId, toAccountId: value.accountId };
const plannedPayment = payment.extend({ routes: value.list(z.object({ ...accounts, amountMoved: value.total })) });
export type PlannedPayment = z.output<typeof plannedPayment>;

export const settleContract = {
  plan: forViewers
    .route({
      summary: 'The fewest payments that clear the wash, each with the accounts that could make it on this date',
    })
    .input(z.object({ date: value.date }))
    .output(value.list(plannedPayment)),

  record: forEditors
    .route({ summary: 'Record a payment as a transfer that clears exactly its amount of wash' })
    .input(payment.extend({ ...accounts, amount: value.enteredAmount, key: value.enteredKey, date: value.date }))
    .output(created),
};
