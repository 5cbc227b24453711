import { entriesOf, type ByParticipant } from './by-participant.ts';
import type { ParticipantId } from './ids.ts';
import { money, type Money } from './money.ts';

export interface Payment {
  readonly fromId: ParticipantId;
  readonly toId: ParticipantId;
  readonly amount: Money;
}

/** The exact search looks at every subset of those with a balance. */
export const MAX_PEOPLE_SETTLED_EXACTLY = 16;

interface Balance {
  readonly id: ParticipantId;
  readonly amount: number;
}

/** The largest debtor pays the largest creditor, again and again. Each payment clears at least one of them. */
function largestFirst(balances: readonly Balance[]): Payment[] {
  const open = balances.filter(({ amount }) => amount !== 0).toSorted((left, right) => left.amount - right.amount);
  const [debtor, creditor] = [open[0], open.at(-1)];
  if (!debtor || !creditor) return [];
  const amount = Math.min(-debtor.amount, creditor.amount);
  const rest = [
    { id: debtor.id, amount: debtor.amount + amount },
    ...open.slice(1, -1),
    { id: creditor.id, amount: creditor.amount - amount },
  ];
  return [{ fromId: debtor.id, toId: creditor.id, amount: money(amount) }, ...largestFirst(rest)];
}

/** A circle of n people whose balances cancel needs n - 1 payments, so the most circles give the fewest payments. */
function mostCircles(balances: readonly Balance[]): Balance[][] {
  const members = balances.map((balance, index) => ({ balance, bit: 1 << index }));
  // For each subset, as a bit mask: its sum, how many circles fit in it, and whom to take out first to find them.
  const subsets = [{ total: 0n, circles: 0, last: 0 }];
  for (let mask = 1; mask < 1 << members.length; mask += 1) {
    let best = { total: 0n, circles: -1, last: 0 };
    for (const { balance, bit } of members) {
      const without = mask & bit ? subsets[mask ^ bit] : undefined;
      if (without && without.circles > best.circles) {
        best = { total: without.total + BigInt(balance.amount), circles: without.circles, last: bit };
      }
    }
    subsets.push(best.total === 0n ? { ...best, circles: best.circles + 1 } : best);
  }

  const circles: Balance[][] = [];
  for (let mask = subsets.length - 1, subset = subsets[mask]; subset && mask > 0; subset = subsets[mask]) {
    const { total, last } = subset;
    if (total === 0n) circles.push([]);
    circles.at(-1)?.push(...members.filter(({ bit }) => bit === last).map(({ balance }) => balance));
    mask ^= last;
  }
  return circles;
}

/** The payments that clear the wash, largest first. */
export function settle(wash: ByParticipant): Payment[] {
  const balances = entriesOf(wash)
    .map(([id, amount]) => ({ id, amount }))
    .filter(({ amount }) => amount !== 0);
  const circles = balances.length <= MAX_PEOPLE_SETTLED_EXACTLY ? mostCircles(balances) : [balances];
  return circles.flatMap(largestFirst).toSorted((left, right) => right.amount - left.amount);
}
