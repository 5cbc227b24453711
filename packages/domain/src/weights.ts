import { entriesOf, type PerParticipant } from './by-participant.ts';
import { MAX_AMOUNT } from './money.ts';
import { refusal } from './refusal.ts';

/** Proportions as whole numbers, so that thirds are exact. Percentages and exact amounts are weights too. */
export type Weights = PerParticipant<number>;

/** Checks weights as entered, and drops the zeros. */
export function weightsOf(entered: Weights): Weights {
  const entries = entriesOf(entered);
  for (const [, weight] of entries) {
    if (weight < 0) throw refusal('weightNegative', { weight });
    if (weight > MAX_AMOUNT) throw refusal('weightTooLarge');
    if (!Number.isInteger(weight)) throw refusal('weightNotWhole', { weight });
  }
  const positive = entries.filter(([, weight]) => weight > 0);
  if (positive.length === 0) throw refusal('noWeight');
  return Object.fromEntries(positive);
}

export function totalWeight(weights: Weights): bigint {
  return Object.values<number>(weights).reduce((total, weight) => total + BigInt(weight), 0n);
}

function greatestCommonDivisor(left: number, right: number): number {
  return right === 0 ? left : greatestCommonDivisor(right, left % right);
}

/** 50:50 becomes 1:1. */
export function lowestTerms(weights: Weights): Weights {
  const entries = entriesOf(weights).filter(([, weight]) => weight > 0);
  const divisor = entries.reduce((common, [, weight]) => greatestCommonDivisor(common, weight), 0);
  return Object.fromEntries(entries.map(([id, weight]) => [id, weight / divisor]));
}

/** The same for 1:1 as for 50:50. */
export function proportionsKey(weights: Weights): string {
  return entriesOf(lowestTerms(weights))
    .map(([id, weight]) => `${id}:${weight}`)
    .join(' ');
}
