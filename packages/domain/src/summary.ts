import { familyTotal, subtract, sumByParticipant, type ByParticipant } from './by-participant.ts';
import type { AccountId, CategoryId, ParticipantId } from './ids.ts';
import type { Money } from './money.ts';

/** A sum of one participant's shares in one account, or of their allocations in one category. */
export interface Subtotal<Subject extends number> {
  readonly id: Subject;
  readonly participantId: ParticipantId;
  readonly amount: Money;
}

export interface SummaryLine<Subject extends number> {
  readonly id: Subject;
  readonly total: Money;
  readonly by: ByParticipant;
}

/** What a set of transactions did. Whatever comes to zero for everyone is left out. */
export interface Summary {
  readonly accounts: readonly SummaryLine<AccountId>[];
  readonly categories: readonly SummaryLine<CategoryId>[];
  readonly wash: ByParticipant;
  readonly netWorth: ByParticipant;
}

function linesOf<Subject extends number>(subtotals: readonly Subtotal<Subject>[]): SummaryLine<Subject>[] {
  return [...Map.groupBy(subtotals, (subtotal) => subtotal.id)]
    .map(([id, group]) => ({ id, by: sumByParticipant(group.map((part) => ({ [part.participantId]: part.amount }))) }))
    .filter(({ by }) => Object.keys(by).length > 0)
    .map(({ id, by }) => ({ id, total: familyTotal(by), by }))
    .toSorted((left, right) => left.id - right.id);
}

export function summarise(
  shares: readonly Subtotal<AccountId>[],
  allocations: readonly Subtotal<CategoryId>[],
): Summary {
  const accounts = linesOf(shares);
  const categories = linesOf(allocations);
  const netWorth = sumByParticipant(categories.map((line) => line.by));
  const held = sumByParticipant(accounts.map((line) => line.by));
  return { accounts, categories, wash: subtract(netWorth, held), netWorth };
}
