import { add, magnitude, minus, msg, negate, refusal, ZERO, type Message, type Money } from '@lek/domain';
import { cellAt } from '../../reading/grid.ts';
import { excerpt } from '../../reading/limits.ts';
import type { Direction, WrittenAmount } from '../../reading/written-amounts.ts';
import type { Entry } from './entries.ts';
import type { Layout } from './layout.ts';
import { runOf, signsFromBalance, figuresOf } from './running-balance.ts';
import { CARD_PAYMENT, directionIn, wordsOf } from './vocabulary.ts';

export interface SignEvidence {
  readonly entries: readonly Entry[];
  readonly layout: Layout;
  readonly valueOf: (entry: Entry, amount: WrittenAmount | undefined) => Money;
  readonly balances: readonly (Money | undefined)[];
  readonly opening: Money | undefined;
  /** Whether the rows could be newest first, oldest first, or either. */
  readonly orders: readonly boolean[];
  readonly notes: Message[];
}

function mostlyNegative(values: readonly Money[]): boolean {
  return values.reduce((lead, value) => lead - Math.sign(value), 0) > 0;
}

/** Banks write one side's amounts with a minus or without. The few that differ from the rest are reversals. */
function asSizes(values: readonly Money[]): readonly Money[] {
  return mostlyNegative(values) ? values.map(negate) : values;
}

function fromSides(out: readonly Money[], moneyIn: readonly Money[]): Money[] {
  const received = asSizes(moneyIn);
  return asSizes(out).map((spent, index) => add(received[index] ?? ZERO, negate(spent)));
}

/** The way that each row says its money went. Where only one way is ever marked, unmarked rows go the other. */
function directionsOf({ entries, layout }: SignEvidence, isSigned: boolean): (Direction | undefined)[] {
  const known = new Map<string, Direction | undefined>();
  const cells = entries.map(({ row }) => cellAt(row, layout.direction));
  const marked = entries.map(({ amount }, index) => {
    const cell = cells[index] ?? '';
    if (!known.has(cell)) known.set(cell, directionIn(cell));
    return amount?.direction ?? known.get(cell) ?? (!isSigned && amount?.sign === '+' ? 'in' : undefined);
  });
  const [only, second] = new Set(marked.filter(Boolean));
  if (!only || second || isSigned) return marked;
  return marked.map(
    (direction, index) => direction ?? (cells[index] === '' ? (only === 'in' ? 'out' : 'in') : undefined),
  );
}

/** The balance's verdict on each row, extended to the rows that it cannot judge by what they share with the others. */
function directionsFromBalance(
  evidence: SignEvidence,
  values: readonly Money[],
): (Direction | undefined)[] | undefined {
  const { entries, balances, opening, orders } = evidence;
  const figures = figuresOf(values, balances);
  const [signs = []] = orders
    .map((newestFirst) => signsFromBalance(figures, newestFirst, opening))
    .toSorted((left, right) => right.filter(Boolean).length - left.filter(Boolean).length);
  if (signs.filter(Boolean).length * 2 < signs.length || !signs.includes(-1)) return undefined;

  const verdicts = (entries[0]?.row.cells ?? []).map((_, column) => {
    const verdict = new Map<string, number>();
    const isConsistent = entries.every(({ row }, index) => {
      const [cell, sign] = [cellAt(row, column), signs[index]];
      return !sign || ((verdict.get(cell) ?? sign) === sign && verdict.set(cell, sign));
    });
    return isConsistent && column !== evidence.layout.date ? verdict : undefined;
  });
  return entries.map(({ row }, index) => {
    const alike = (): number | undefined =>
      verdicts.map((verdict, column) => verdict?.get(cellAt(row, column))).find(Boolean);
    const sign = signs[index] ?? alike() ?? (balances[index] === values[index] ? 1 : signs.includes(1) ? 0 : -1);
    return sign === 0 ? undefined : sign < 0 ? 'out' : 'in';
  });
}

/** Many cards write purchases as positive. Their payments, or a balance that moves the other way, give it away. */
export function chargesArePositive(
  { entries, layout, balances, orders }: SignEvidence,
  amounts: readonly Money[],
): boolean {
  const isStated =
    layout.amount === undefined || layout.direction !== undefined || entries.some(({ amount }) => amount?.direction);
  const negatives = entries.filter(({ amount }) => amount?.sign === '-');
  if (isStated || negatives.length === 0 || negatives.length * 2 >= entries.length) return false;
  const run = runOf(figuresOf(amounts, balances), orders);
  const isCardPayment = ({ texts }: Entry): boolean =>
    CARD_PAYMENT.test(wordsOf(texts.join(' '))) && (!run || /thank|received/i.test(texts.join()));
  return run?.opposite || negatives.some(isCardPayment);
}

function fromOneColumn(evidence: SignEvidence): readonly Money[] {
  const { entries, layout, valueOf, notes } = evidence;
  const values = entries.map((entry) => valueOf(entry, entry.amount));
  const isSigned = values.some((value) => value < 0);
  let directions = directionsOf(evidence, isSigned);
  const side = (wanted: Direction): Money[] =>
    values.map((value, index) => (directions[index] === wanted ? value : ZERO));

  if (isSigned) {
    const [spent, received] = [side('out'), side('in')];
    const isUnmarkedNegative = values.some((value, index) => value < 0 && !directions[index]);
    if (mostlyNegative(spent) || (isUnmarkedNegative && entries.some(({ amount }) => amount?.direction))) {
      return values.map((value, index) =>
        entries[index]?.amount?.direction === 'out' ? negate(magnitude(value)) : value,
      );
    }
    const hasSpending = spent.some((value) => value > 0);
    if (hasSpending && directions.every(Boolean)) return fromSides(spent, received);
    return hasSpending || mostlyNegative(received) ? values.map(negate) : values;
  }

  if (!directions.every(Boolean)) {
    const fromBalance = directionsFromBalance(evidence, values);
    directions = directions.map((direction, index) => direction ?? fromBalance?.[index]);
  }
  if (!directions.some(Boolean)) {
    const isConfirmed = runOf(figuresOf(values, evidence.balances), evidence.orders);
    if (!isConfirmed && entries.length > 0) notes.push(msg('allPositive'));
    return values;
  }
  const unknown = entries.find((_, index) => !directions[index] && values[index] !== 0);
  if (unknown) {
    const word = excerpt(cellAt(unknown.row, layout.direction));
    throw word
      ? refusal('directionUnknown', { line: unknown.row.line, word })
      : refusal('directionMissing', { line: unknown.row.line });
  }
  return fromSides(side('out'), side('in'));
}

/** Each entry's amount, with money in positive. */
export function signedAmounts(evidence: SignEvidence): Money[] {
  const { entries, layout, valueOf } = evidence;
  const column = (role: 'out' | 'in' | 'fee'): Money[] => entries.map((entry) => valueOf(entry, entry[role]));
  const amounts = layout.amount === undefined ? fromSides(column('out'), column('in')) : fromOneColumn(evidence);
  const fees = asSizes(column('fee'));
  return amounts.map((amount, index) => minus(amount, fees[index] ?? ZERO));
}
