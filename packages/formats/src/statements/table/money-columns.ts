import { msg, refusal, type Message } from '@lek/domain';
import type { Column } from './profile.ts';
import { runOf, signsFromBalance, figuresOf } from './running-balance.ts';
import { HEADINGS } from './vocabulary.ts';

export interface MoneyColumns {
  readonly amount?: Column;
  readonly out?: Column;
  readonly in?: Column;
  readonly balance?: Column;
  readonly fee?: Column;
}

/** Choosing among unnamed columns tries every pair, so only so many take part. */
const MAX_CANDIDATES = 8;

function amountsUnder({ amount, out, in: moneyIn, fee }: MoneyColumns): number[] {
  return ((amount ?? out ?? moneyIn)?.values ?? []).map((value, row) => {
    const size = (column: Column | undefined): number => Math.abs(column?.values[row] ?? 0);
    return (amount ? (value ?? 0) : size(moneyIn) - size(out)) - size(fee);
  });
}

/** How many rows the balance bears out, with or without signs. */
function support(choice: MoneyColumns): number {
  const { balance } = choice;
  if (!balance) return 0;
  const rows = figuresOf(amountsUnder(choice), balance.values);
  const run = runOf(rows);
  const signed = run ? run.agreeing - (run.opposite ? 0.25 : 0) : 0;
  if (!choice.amount || rows.some(({ amount }) => amount < 0)) return signed;
  const unsigned = Math.max(...[false, true].map((order) => signsFromBalance(rows, order).filter(Boolean).length));
  return Math.max(signed, unsigned * 2 >= rows.length ? unsigned - 0.5 : 0);
}

function bestSupported(choices: readonly MoneyColumns[]): MoneyColumns | undefined {
  const scores = choices.map(support);
  const best = Math.max(0, ...scores);
  return best > 0 ? choices[scores.indexOf(best)] : undefined;
}

function rowsWithMoney(...columns: readonly (Column | undefined)[]): number {
  const [first] = columns.filter((column) => column !== undefined);
  return first?.values.filter((_, row) => columns.some((column) => column?.values[row])).length ?? 0;
}

function byHeading(numeric: readonly Column[]): MoneyColumns | undefined {
  const has = (column: Column, words: keyof typeof HEADINGS): boolean => HEADINGS[words].test(column.heading);
  const rank = (column: Column): number =>
    Number(has(column, 'foreign')) * 4 -
    Number(has(column, 'booked')) * 2 +
    Number(/^(?:value|total|sum|cost|price)$/.test(column.heading));
  const usable = numeric
    .filter((column) => !has(column, 'notMoney'))
    .toSorted((left, right) => rank(left) - rank(right));
  const balances = usable.filter((column) => has(column, 'balance') && column.filled > 0).slice(0, 3);
  const fee = usable.find((column) => has(column, 'fee') && !has(column, 'booked'));
  const rest = usable.filter((column) => !has(column, 'balance') && column !== fee);

  // "Betrag in EUR" is not money in, and "Debit/Credit" is neither side.
  const isIn = (column: Column): boolean =>
    HEADINGS.in.test(column.heading.replace(/(?<=\S) in (?=\S)/, ' ')) ||
    /^(?:paid|money|funds) in\b/.test(column.heading);
  const outs = rest.filter((column) => has(column, 'out') && !isIn(column));
  const ins = rest.filter((column) => isIn(column) && !has(column, 'out'));
  const payments = rest.find((column) => /^payments?(?: amount)?$/.test(column.heading));
  const pair = { out: outs[0] ?? (ins[0] && payments), in: ins[0] ?? (outs[0] && payments) };
  const singles = rest
    .filter((column) => !outs.includes(column) && !ins.includes(column) && column.filled > 0)
    .filter(
      (column) =>
        has(column, 'amount') ||
        has(column, 'out') ||
        (/^\p{L}{3}$/u.test(column.heading) && column.amounts.some((amount) => amount?.mark)),
    )
    .toSorted(
      (left, right) => Number(left.filled * 2 < left.cells.length) - Number(right.filled * 2 < right.cells.length),
    )
    .slice(0, MAX_CANDIDATES);

  const pairCovers = rowsWithMoney(pair.out, pair.in) >= Math.max(rowsWithMoney(singles[0]), singles[0] ? 1 : 0);
  const choices: MoneyColumns[] = singles.map((amount) => ({ amount }));
  if (pair.out && pair.in && pairCovers) choices.unshift(pair);
  else if (choices.length === 0 && (pair.out ?? pair.in)) {
    // One side has a heading that is not known: it is the column that fills the gaps.
    const known = pair.out ?? pair.in;
    const other = rest.find(
      (column) => known && column !== known && column.filled > 0 && areComplementary(known, column),
    );
    choices.push({ out: pair.out ?? other, in: pair.in ?? other });
  }
  const [first] = choices;
  if (!first) return undefined;
  const unnamed = rest.filter(
    (column) => column.filled > 0 && !choices.some((choice) => Object.values(choice).includes(column)),
  );
  const checked = choices.flatMap((choice) =>
    (balances.length > 0 ? balances : unnamed.slice(0, MAX_CANDIDATES)).flatMap((balance) => [
      { ...choice, balance },
      ...(fee ? [{ ...choice, balance, fee }] : []),
    ]),
  );
  return bestSupported(checked) ?? { ...first, balance: balances[0] };
}

function areComplementary(left: Column, right: Column): boolean {
  const both = left.values.filter((value, row) => value && right.values[row]).length;
  return both === 0 && rowsWithMoney(left, right) >= 0.8 * left.values.length;
}

function looksLikeMoney({ amounts }: Column): boolean {
  return amounts.some((amount) => amount && (amount.mark ?? amount.currency ?? amount.sign) !== '');
}

function byContent(numeric: readonly Column[], notes: Message[]): MoneyColumns {
  const filled = numeric.filter((column) => rowsWithMoney(column) > 0 && !HEADINGS.notMoney.test(column.heading));
  const hasDecimals = ({ amounts }: Column): boolean => amounts.some((amount) => amount?.mark);
  const isCode = ({ cells }: Column): boolean => cells.some((cell) => /^(?:0\d+|\d{10,})$/.test(cell));
  const candidates = filled
    .filter((column) => !isCode(column))
    .toSorted((left, right) => Number(looksLikeMoney(right)) - Number(looksLikeMoney(left)))
    .slice(0, MAX_CANDIDATES);
  const pairsAmong = (columns: readonly Column[]): MoneyColumns[] =>
    columns.flatMap((out) =>
      columns.filter((other) => other !== out && areComplementary(out, other)).map((other) => ({ out, in: other })),
    );
  const checked = [...pairsAmong(candidates), ...candidates.map((amount) => ({ amount }))].flatMap((choice) =>
    candidates.filter((column) => !Object.values(choice).includes(column)).map((balance) => ({ ...choice, balance })),
  );
  const supported = bestSupported(checked);
  if (supported) return supported;

  const unnamed = candidates.filter((column) => !HEADINGS.balance.test(column.heading));
  const likely = unnamed.some(looksLikeMoney) ? unnamed.filter(looksLikeMoney) : unnamed;
  const hasNegatives = (column: Column | undefined): boolean =>
    column?.values.some((value) => (value ?? 0) < 0) ?? false;
  const pairs = pairsAmong(unnamed).filter(
    (pair) =>
      Math.abs((pair.out?.index ?? 0) - (pair.in?.index ?? 0)) === 1 &&
      likely.some((column) => column === pair.out || column === pair.in),
  );
  const signedPair = pairs.find((pair) => hasNegatives(pair.out) && !hasNegatives(pair.in));
  const pair = signedPair ?? pairs.find(({ out, in: moneyIn }) => (out?.index ?? 0) < (moneyIn?.index ?? 0));
  if (pair) {
    if (!signedPair) notes.push(msg('moneyOutGuessed'));
    return pair;
  }
  const full = likely.filter((column) => column.filled >= 0.8 * column.cells.length);
  const amount = full.find(hasNegatives) ?? full.find(hasDecimals) ?? full[0] ?? likely[0];
  if (!amount) throw refusal('noAmountColumn').at('columns');
  if (full.length > 1) {
    if (!looksLikeMoney(amount)) throw refusal('amountColumnUnclear').at('columns');
    notes.push(msg('amountColumnGuessed', { column: amount.index + 1 }));
  }
  return { amount };
}

/** Headings choose first, content where there are none, and a balance that runs settles between rivals. */
export function chooseMoneyColumns(columns: readonly Column[], notes: Message[]): MoneyColumns {
  const numeric = columns.filter((column) => column.isNumeric);
  const named = byHeading(numeric);
  if (named) return named;
  // A column named as the amount is the amount even if it cannot be read, so that the refusal names the cell.
  const unread = columns.find(
    (column) => !column.isNumeric && /^(?:amount|betrag|montant|importe)$/.test(column.heading),
  );
  return unread ? { amount: unread } : byContent(numeric, notes);
}
