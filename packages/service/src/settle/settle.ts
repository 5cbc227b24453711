import type { Outputs, Requests } from '@lek/contract';
import { accountIn, amountToMove, msg, participantIn, refusal, routesFor, settle, transferBetween } from '@lek/domain';
import type { Family, TransactionDraft } from '@lek/domain';
import type { Books } from '../books/books.ts';
import type { Ledger } from '../books/ledger.ts';
import { summaryOf } from '../reports/summary.ts';
import { recordOnce } from '../transactions/record.ts';

type Request = Requests['settle'];
type Output = Outputs['settle'];

/** Plenty to choose from, and a bound on the reply for a family with hundreds of accounts. */
const ROUTES_OFFERED = 50;

export async function planSettlement(books: Books, { date }: Request['plan']): Promise<Output['plan']> {
  const occasion = { family: await books.family(), date };
  const { wash } = await summaryOf(books, {});
  return settle(wash).map((payment) => ({ ...payment, routes: routesFor(payment, occasion).slice(0, ROUTES_OFFERED) }));
}

function paymentDraft(payment: Request['record'], family: Family): TransactionDraft {
  const { date, fromId, toId } = payment;
  if (payment.amount <= 0) throw refusal('paymentNotPositive').at('amount');
  const [from, to] = [accountIn(family, payment.fromAccountId), accountIn(family, payment.toAccountId)];
  const [payer, payee] = [participantIn(family, fromId).name, participantIn(family, toId).name];
  const amount = amountToMove(payment, from, to, { family, date });
  if (amount === undefined) {
    throw refusal('paymentRouteUnfit', { from: from.name, to: to.name, payee, payer }).at('toAccountId');
  }
  return {
    date,
    description: `${payer} pays ${payee}`,
    byId: fromId,
    movements: transferBetween(from, to, amount),
    items: [],
  };
}

export function recordPayment(ledger: Ledger, payment: Request['record']): Promise<Output['record']> {
  return ledger.write({ event: msg('paymentRecorded') }, async (writing) => ({
    transaction: await recordOnce(writing, payment.key, (family) => paymentDraft(payment, family)),
  }));
}
