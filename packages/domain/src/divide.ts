import { entriesOf, partOf, participantsIn, type ByParticipant } from './by-participant.ts';
import { partsOf, type LocalDate } from './dates.ts';
import { participantIn, type Family } from './family.ts';
import type { ParticipantId } from './ids.ts';
import { add, minus, money, ZERO, type Money } from './money.ts';
import { compareText } from './text.ts';
import { proportionsKey, totalWeight, type Weights } from './weights.ts';

/** What settles who gets an odd cent. Names serve, not ids, because ids differ from ledger to ledger. */
export interface Occasion {
  readonly family: Family;
  readonly date: LocalDate;
}

/** Moves on by one each day, each month and each year, so that bills at any of those rhythms take turns. */
function turnOf(date: LocalDate): number {
  const { year, month, day } = partsOf(date);
  return year + month + day;
}

function inTurn(tied: readonly ParticipantId[], { family, date }: Occasion): ParticipantId[] {
  const nameOf = (id: ParticipantId): string => participantIn(family, id).name;
  const byName = tied.toSorted((left, right) => compareText(nameOf(left), nameOf(right)));
  const first = turnOf(date) % byName.length;
  return [...byName.slice(first), ...byName.slice(0, first)];
}

/** Largest remainder, on the size of the amount, so that a refund undoes its purchase. */
export function divide(amount: Money, weights: Weights, occasion: Occasion): ByParticipant {
  const size = BigInt(Math.abs(amount));
  const whole = totalWeight(weights);
  const exact = entriesOf(weights)
    .filter(([, weight]) => weight > 0)
    .map(([id, weight]) => ({ id, units: (size * BigInt(weight)) / whole, rest: (size * BigInt(weight)) % whole }));

  const oddUnits = Number(exact.reduce((left, part) => left - part.units, size));
  const roundedUp = new Set(oddUnits === 0 ? [] : byLargestRest(exact, occasion).slice(0, oddUnits));
  const sign = amount < 0 ? -1n : 1n;
  return Object.fromEntries(exact.map(({ id, units }) => [id, money(sign * (roundedUp.has(id) ? units + 1n : units))]));
}

function byLargestRest(parts: readonly { id: ParticipantId; rest: bigint }[], occasion: Occasion): ParticipantId[] {
  return [...Map.groupBy(parts, (part) => part.rest)]
    .toSorted(([left], [right]) => Number(right - left))
    .flatMap(([, tied]) =>
      inTurn(
        tied.map((part) => part.id),
        occasion,
      ),
    );
}

export interface Divisible {
  readonly amount: Money;
  readonly weights: Weights;
  /** Orders lines of equal amount, so that the order in which they were entered does not matter. */
  readonly label: string;
}

/**
 * Divides the lines of one side of a transaction. Lines of equal proportions are divided on their running total,
 * so together they come to just what their sum would, and rounding alone creates no debt.
 */
export function divideTogether<Line, Divided>(
  lines: readonly Line[],
  occasion: Occasion,
  describe: (line: Line) => Divisible,
  complete: (line: Line, parts: ByParticipant) => Divided,
): Divided[] {
  const running = new Map<string, { total: Money; parts: ByParticipant }>();
  return lines
    .map((line, position) => ({ line, position, ...describe(line) }))
    .toSorted((left, right) => left.amount - right.amount || compareText(left.label, right.label))
    .map(({ line, position, amount, weights }) => {
      const proportions = proportionsKey(weights);
      const before = running.get(proportions) ?? { total: ZERO, parts: {} };
      const total = add(before.total, amount);
      const parts = divide(total, weights, occasion);
      running.set(proportions, { total, parts });
      const step = participantsIn(parts).map((id): [ParticipantId, Money] => [
        id,
        minus(partOf(parts, id), partOf(before.parts, id)),
      ]);
      return { position, divided: complete(line, Object.fromEntries(step)) };
    })
    .toSorted((left, right) => left.position - right.position)
    .map(({ divided }) => divided);
}
