export interface Figures {
  readonly amount: number;
  readonly balance: number | undefined;
}

export function figuresOf(amounts: readonly number[], balances: readonly (number | undefined)[]): Figures[] {
  return amounts.map((amount, row) => ({ amount, balance: balances[row] }));
}

/** How well a balance follows from the amounts. */
export interface Run {
  readonly newestFirst: boolean;
  /** The balance falls as the amounts rise. */
  readonly opposite: boolean;
  readonly agreeing: number;
  /** The positions of the rows whose balance does not follow. */
  readonly breaks: readonly number[];
}

export function nearlyEqual(left: number, right: number): boolean {
  return Math.abs(left - right) < 0.0004;
}

/** A row may lack a balance, as when a bank gives one a day. */
function follow(rows: readonly Figures[], newestFirst: boolean, opposite: boolean): Run {
  const breaks: number[] = [];
  let [agreeing, moved] = [0, 0];
  let previous: number | undefined;
  for (const [step, { amount, balance }] of (newestFirst ? rows.toReversed() : rows).entries()) {
    moved += opposite ? -amount : amount;
    if (balance === undefined) continue;
    if (previous !== undefined && !nearlyEqual(previous + moved, balance))
      breaks.push(newestFirst ? rows.length - 1 - step : step);
    else if (previous !== undefined && moved !== 0) agreeing += 1;
    [previous, moved] = [balance, 0];
  }
  return { newestFirst, opposite, agreeing, breaks };
}

/** The way of reading the balance that fits best, or nothing if the balance does not run. */
export function runOf(rows: readonly Figures[], orders: readonly boolean[] = [false, true]): Run | undefined {
  const [best] = [false, true]
    .flatMap((opposite) => orders.map((newestFirst) => follow(rows, newestFirst, opposite)))
    .toSorted((left, right) => right.agreeing - left.agreeing);
  return best && best.agreeing > best.breaks.length ? best : undefined;
}

/** For amounts with no sign: the sign that the change of balance gives each, where it gives one. */
export function signsFromBalance(
  rows: readonly Figures[],
  newestFirst: boolean,
  opening?: number,
): (number | undefined)[] {
  return rows.map(({ amount, balance }, index) => {
    const neighbour = rows[index + (newestFirst ? 1 : -1)];
    const before = neighbour ? neighbour.balance : opening;
    if (balance === undefined || before === undefined) return undefined;
    return nearlyEqual(Math.abs(balance - before), Math.abs(amount)) ? Math.sign(balance - before) : undefined;
  });
}
