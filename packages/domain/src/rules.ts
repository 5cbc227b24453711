import { entriesOf, familyTotal, partOf, participantsIn, type ByParticipant } from './by-participant.ts';
import { decimalsOf, type Currency } from './currency.ts';
import { formatDecimal, totalOf, type Money } from './money.ts';
import { refusal, type FieldPath } from './refusal.ts';
import { MAX_LINES, type DividedTransaction } from './transaction.ts';
import { totalWeight, type Weights } from './weights.ts';

type Show = (amount: Money) => string;

function checkParts(amount: Money, weights: Weights, parts: ByParticipant, path: FieldPath, show: Show): void {
  const place = `${path[0]}[${path[1]}]`;
  const total = familyTotal(parts);
  if (total !== amount)
    throw refusal('partsDoNotTotal', { place, amount: show(amount), total: show(total) }).at(...path);
  if (participantsIn(parts).some((id) => !weights[id] && partOf(parts, id) !== 0)) {
    throw refusal('partWithoutWeight', { place }).at(...path);
  }
  const whole = totalWeight(weights);
  for (const [id, weight] of entriesOf(weights)) {
    const error = BigInt(partOf(parts, id)) * whole - BigInt(amount) * BigInt(weight);
    if (error >= 2n * whole || error <= -2n * whole) {
      throw refusal('partNotByWeight', { place, part: show(partOf(parts, id)) }).at(...path);
    }
  }
}

/**
 * Checked before every write and again on audit. When movements equal items and each line equals its parts,
 * the wash, which is allocations less shares, sums to zero.
 */
export function checkRules({ movements, items }: DividedTransaction, currency: Currency): void {
  const show: Show = (amount) => formatDecimal(amount, decimalsOf(currency));
  if (movements.length + items.length === 0) throw refusal('noLines').at('movements');
  if (Math.max(movements.length, items.length) > MAX_LINES) throw refusal('tooManyLines', { max: MAX_LINES });
  const [moved, borne] = [totalOf(movements), totalOf(items)];
  if (moved !== borne) throw refusal('unbalanced', { movements: show(moved), items: show(borne) }).at('items');
  movements.forEach((line, index) => checkParts(line.amount, line.weights, line.shares, ['movements', index], show));
  items.forEach((line, index) => checkParts(line.amount, line.split, line.allocations, ['items', index], show));
}
