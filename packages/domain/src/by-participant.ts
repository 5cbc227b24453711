import { idOf, type ParticipantId } from './ids.ts';
import { money, negate, sum, ZERO, type Money } from './money.ts';

export type PerParticipant<Value> = Readonly<Record<ParticipantId, Value>>;

/** An amount for each participant. One who is left out has zero. */
export type ByParticipant = PerParticipant<Money>;

export function entriesOf<Value>(values: PerParticipant<Value>): [ParticipantId, Value][] {
  return Object.entries<Value>(values).map(([id, value]) => [idOf(Number(id)), value]);
}

export function participantsIn(values: PerParticipant<unknown>): ParticipantId[] {
  return entriesOf(values).map(([id]) => id);
}

export function partOf(amounts: ByParticipant, participantId: ParticipantId): Money {
  return amounts[participantId] ?? ZERO;
}

export function familyTotal(amounts: ByParticipant): Money {
  return sum(Object.values<Money>(amounts));
}

/** Those whose sum is zero are left out. */
export function sumByParticipant(all: readonly ByParticipant[]): ByParticipant {
  const totals = new Map<string, bigint>();
  for (const amounts of all) {
    for (const [id, amount] of Object.entries<Money>(amounts)) totals.set(id, (totals.get(id) ?? 0n) + BigInt(amount));
  }
  return Object.fromEntries([...totals].filter(([, total]) => total !== 0n).map(([id, total]) => [id, money(total)]));
}

export function subtract(left: ByParticipant, right: ByParticipant): ByParticipant {
  const negated = Object.fromEntries(entriesOf(right).map(([id, amount]) => [id, negate(amount)]));
  return sumByParticipant([left, negated]);
}
