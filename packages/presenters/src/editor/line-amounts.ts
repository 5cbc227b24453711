import { minus, negate, sum, type Money } from '@lek/domain';
import type { Typing } from '../forms/typing.ts';
import type { ItemLine, Line, MovementLine, TransactionForm } from './form.ts';

export interface LineAmounts {
  /** With the family's sign. A line that is missing has no readable amount. */
  readonly of: ReadonlyMap<Line, Money>;
  /** Lines that were added and never used. */
  readonly unused: ReadonlySet<Line>;
  /** Movements less items: what is still to be assigned. */
  readonly left: Money;
}

export function signed(size: Money, { direction }: Line): Money {
  return direction === 'out' ? negate(size) : size;
}

function isBlank(line: Line): boolean {
  return line.amount.trim() === '';
}

function saysNothing(line: MovementLine | ItemLine): boolean {
  return isBlank(line) && ('accountId' in line ? line.accountId === null : line.description.trim() === '');
}

/** Reads every amount, and gives what is left to one empty line. */
export function lineAmounts({ movements, items, detailed }: TransactionForm, typing: Typing): LineAmounts {
  const lines = [...movements, ...items];
  const of = new Map<Line, Money>();
  for (const line of lines) {
    const { value } = typing.amount(line.amount);
    if (value !== undefined) of.set(line, signed(value, line));
  }
  const total = (side: readonly Line[]): Money => sum(side.flatMap((line) => of.get(line) ?? []));
  const left = (): Money => minus(total(movements), total(items));

  const blankItem = items.find(isBlank);
  const blankMovement = movements.find(isBlank);
  const taker = movements.every(isBlank) ? (blankMovement ?? blankItem) : (blankItem ?? blankMovement);
  const readable = of.size > 0 && lines.every((line) => isBlank(line) || of.has(line));
  if (taker && readable && (left() !== 0 || !detailed)) of.set(taker, taker === blankItem ? left() : negate(left()));

  const unused = detailed && readable ? lines.filter((line) => saysNothing(line) && !of.has(line)) : [];
  return { of, unused: new Set(unused), left: left() };
}
