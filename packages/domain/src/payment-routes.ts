import { partOf, participantsIn } from './by-participant.ts';
import type { Occasion } from './divide.ts';
import type { Account } from './family.ts';
import type { AccountId, ParticipantId } from './ids.ts';
import { MAX_AMOUNT, money, negate, type Money } from './money.ts';
import type { Payment } from './settle.ts';
import { divideMovements, washOf, type WeightedMovement } from './transaction.ts';
import { totalWeight } from './weights.ts';

/** A transfer that makes a payment. Into or out of a shared account, more must move than is owed. */
export interface PaymentRoute {
  readonly fromAccountId: AccountId;
  readonly toAccountId: AccountId;
  readonly amountMoved: Money;
}

/** Odd cents may fall so that only an amount near the exact one clears the debt to the cent. */
const NUDGES = [0, 1, -1, 2, -2, 3, -3, 4, -4, 5, -5, 6, -6];

export function transferBetween(from: Account, to: Account, amount: Money): WeightedMovement[] {
  return [
    { accountId: from.id, amount: negate(amount), weights: from.owners },
    { accountId: to.id, amount, weights: to.owners },
  ];
}

/** The amount to move that clears exactly this payment and shifts nobody else's wash, if there is one. */
export function amountToMove(payment: Payment, from: Account, to: Account, occasion: Occasion): Money | undefined {
  const [fromWhole, toWhole] = [totalWeight(from.owners), totalWeight(to.owners)];
  // The part of each unit moved that stops being a participant's, over fromWhole × toWhole.
  const givenUp = (id: ParticipantId): bigint =>
    BigInt(from.owners[id] ?? 0) * toWhole - BigInt(to.owners[id] ?? 0) * fromWhole;
  const bystanders = participantsIn({ ...from.owners, ...to.owners }).filter(
    (id) => id !== payment.fromId && id !== payment.toId,
  );
  if (givenUp(payment.fromId) <= 0n || bystanders.some((id) => givenUp(id) !== 0n)) return undefined;

  const exact = Number((BigInt(payment.amount) * fromWhole * toWhole) / givenUp(payment.fromId));
  return NUDGES.map((nudge) => exact + nudge)
    .filter((amount) => amount > 0 && amount <= MAX_AMOUNT)
    .map(money)
    .find((amount) => {
      const wash = washOf({ movements: divideMovements(transferBetween(from, to, amount), occasion), items: [] });
      return partOf(wash, payment.fromId) === payment.amount && bystanders.every((id) => partOf(wash, id) === 0);
    });
}

/** Every pair of open accounts that can make the payment: the least money moved first, and assets before cards. */
export function routesFor(payment: Payment, occasion: Occasion): PaymentRoute[] {
  const accounts = occasion.family.accounts.filter((account) => !account.archived);
  const sources = accounts.filter((account) => account.owners[payment.fromId]);
  const targets = accounts.filter((account) => account.owners[payment.toId]);
  return sources
    .flatMap((from) =>
      targets.flatMap((to) => {
        const amountMoved = amountToMove(payment, from, to, occasion);
        const liabilities = [from, to].filter((account) => account.kind === 'liability').length;
        return amountMoved ? [{ liabilities, route: { fromAccountId: from.id, toAccountId: to.id, amountMoved } }] : [];
      }),
    )
    .toSorted((left, right) => left.liabilities - right.liabilities || left.route.amountMoved - right.route.amountMoved)
    .map(({ route }) => route);
}
