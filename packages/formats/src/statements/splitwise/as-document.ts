import { hash } from 'node:crypto';
import { decimalsOf, formatDecimal, money, nameKey, negate, refusal, type Money } from '@lek/domain';
import type { TransactionRecord } from '../../document/records.ts';
import type { Splitwise, SplitwiseRow } from './read-splitwise.ts';

const FALLBACK_CATEGORY = 'General';

function pocketOf(person: string): string {
  return `${person}'s money`;
}

/** From the file's own words, so that a later export of the group, in any language, adds only what is new. */
export function splitwiseKeys({ people, rows }: Splitwise): string[] {
  const seen = new Map<string, number>();
  return rows.map(({ date, description, cost, nets }) => {
    const involved = people.flatMap((person, index) => (nets[index] ? [`${nameKey(person)} ${nets[index]}`] : []));
    const content = JSON.stringify([date, description, cost, involved.toSorted()]);
    const digest = hash('sha256', content, 'base64url').slice(0, 24);
    seen.set(digest, (seen.get(digest) ?? 0) + 1);
    return `splitwise:${digest}.${seen.get(digest)}`;
  });
}

/**
 * What each person paid. Those who came out ahead paid at least that, and share the rest of the cost equally,
 * as their own part of it. If nobody came out ahead, the file does not say who paid, and everybody does.
 */
function paidBy(nets: readonly number[], rest: number): number[] {
  const ahead = nets.flatMap((net, person) => (net > 0 ? [person] : []));
  const payers = ahead.length > 0 ? ahead : nets.map((_, person) => person);
  return nets.map((net, person) => {
    const place = payers.indexOf(person);
    return place < 0 ? 0 : net + Math.floor(rest / payers.length) + Number(place < rest % payers.length);
  });
}

type Lines = Pick<TransactionRecord, 'movements' | 'items'>;

function linesOf(row: SplitwiseRow, isPayment: boolean, { people, currency }: Splitwise): Lines {
  const movementsOf = (paid: readonly number[]): Lines['movements'] =>
    people.flatMap((person, index) => (paid[index] ? [{ account: pocketOf(person), amount: -paid[index] }] : []));
  if (isPayment || row.cost === 0) return { movements: movementsOf(row.nets), items: [] };

  // A refund is an expense with every sign turned round.
  const sign = Math.sign(row.cost);
  const nets = row.nets.map((net) => net * sign);
  const lent = nets.reduce((total, net) => total + Math.max(net, 0), 0);
  if (lent > Math.abs(row.cost)) {
    const show = (amount: Money): string => formatDecimal(amount, decimalsOf(currency));
    throw refusal('owedExceedsCost', { line: row.line, owed: show(money(lent)), cost: show(row.cost) });
  }
  const paid = paidBy(nets, Math.abs(row.cost) - lent);
  const borne = people.map((person, index): [string, number] => [person, (paid[index] ?? 0) - (nets[index] ?? 0)]);
  const split = Object.fromEntries(borne.filter(([, part]) => part > 0));
  return {
    movements: movementsOf(paid.map((amount) => amount * sign)),
    items: [{ category: row.category || FALLBACK_CATEGORY, amount: negate(row.cost), split }],
  };
}

/** A ledger document in which each person has an account of their own, and their wash is their Splitwise balance. */
export function splitwiseDocument(group: Splitwise, paymentLines?: readonly number[]): object {
  const payments = paymentLines && new Set(paymentLines);
  const keys = splitwiseKeys(group);
  const transactions = group.rows
    .map((row, index) => ({
      key: keys[index],
      date: row.date,
      description: row.description,
      ...linesOf(row, payments?.has(row.line) ?? row.isPayment, group),
    }))
    .filter(({ movements }) => movements.length > 0);
  const categories = new Map(
    transactions.flatMap(({ items }) => items.map(({ category }) => [nameKey(category), category] as const)),
  );
  return {
    lek: 1,
    currency: group.currency,
    participants: group.people.map((name) => ({ name })),
    accounts: group.people.map((name) => ({ name: pocketOf(name), kind: 'asset', owners: { [name]: 1 } })),
    categories: [...categories.values()].map((name) => ({ name, kind: 'expense' })),
    transactions,
  };
}
