import {
  atPlace,
  decimalsOf,
  formatDecimal,
  MAX_FILE_ROWS,
  MAX_NAME_LENGTH,
  MAX_PARTICIPANTS,
  msg,
  nameKey,
  nameOf,
  refusal,
  sum,
  ZERO,
} from '@lek/domain';
import type { Corrections, Currency, LocalDate, Money } from '@lek/domain';
import { cellAt, filledCells, type GridRow } from '../../reading/grid.ts';
import { cutOff, excerpt, tooManyRows } from '../../reading/limits.ts';
import { currencyNamed, decideDecimalMark, decimalTextOf, moneyOf, readAmount } from '../../reading/written-amounts.ts';
import type { PlacedAmount } from '../../reading/written-amounts.ts';
import { dateUnder, decideDateOrder, readNumberAsDate } from '../../reading/written-dates.ts';
import type { OpenedFile, TableFile } from '../open-file.ts';
import { describe, notesOf, plainText, type Notes, type SkippedLine } from '../statement.ts';
import { skip } from '../table/outline.ts';
import { HEADINGS, wordsOf } from '../table/vocabulary.ts';

// The headings are translated, but the columns stay in place. One for each person follows these.
const [DATE, DESCRIPTION, CATEGORY, COST, CURRENCY, FIRST_PERSON] = [0, 1, 2, 3, 4, 5];

const COST_WORDS = /^(?:cost[eo]?|cout|custo|kost(?:en|nad)|koszt)$/;

const PAYMENT_WORDS = new Set(
  `Payment, Paiement, Zahlung, Bezahlung, Pago, Pagamento, Pagament, Betaling, Betalning, Maksu, Płatność, Platba, Fizetés,
  Plată, Ödeme, Pembayaran, Платеж, Платіж, Оплата, Πληρωμή, การชำระเงิน, ชำระเงิน, 支払い, 支払, 付款, 支付, 결제, 지불`
    .split(',')
    .map(wordsOf),
);

export interface SplitwiseRow {
  readonly line: number;
  readonly date: LocalDate;
  readonly description: string;
  readonly category: string;
  readonly cost: Money;
  /** What each person paid, less their part of the cost. */
  readonly nets: readonly Money[];
  readonly isPayment: boolean;
}

export interface Splitwise extends Notes {
  readonly currency: Currency;
  readonly people: readonly string[];
  readonly rows: readonly SplitwiseRow[];
  /** Each person's closing balance. Positive: they are owed. */
  readonly balances: readonly Money[];
  readonly skipped: readonly SkippedLine[];
}

function hasSplitwiseShape(row: GridRow): boolean {
  const nets = row.cells
    .slice(FIRST_PERSON)
    .filter((cell) => cell !== '')
    .map(readAmount);
  const values = nets.map((net) => (net ? Number(decimalTextOf(net, '.')) : NaN));
  const cancels = Math.abs(values.reduce((total, value) => total + value, 0)) < 0.0005;
  return (
    nets.length >= 2 &&
    cancels &&
    values.some(Boolean) &&
    !!currencyNamed(cellAt(row, CURRENCY)) &&
    !!readAmount(cellAt(row, COST))
  );
}

/** Told by its headings or, in any language, by shape: a cost, a currency, and people's figures that cancel. */
export function isSplitwise(file: OpenedFile): boolean {
  if (!('grid' in file)) return false;
  const rows = file.grid.rows.slice(0, 50);
  const hasHeader = rows.some(
    (row) => COST_WORDS.test(wordsOf(cellAt(row, COST))) && HEADINGS.currency.test(wordsOf(cellAt(row, CURRENCY))),
  );
  const hasPeople = rows.some(
    (row) => readAmount(cellAt(row, FIRST_PERSON)) && readAmount(cellAt(row, FIRST_PERSON + 1)),
  );
  if (hasHeader && hasPeople) return true;
  const costs = rows.filter((row) => readAmount(cellAt(row, COST)));
  return costs.filter(hasSplitwiseShape).length * 2 >= Math.max(costs.length, 1);
}

/** Two members of a group may have one name. */
function peopleIn(header: GridRow): string[] {
  const names = header.cells.slice(FIRST_PERSON, header.cells.findLastIndex((cell) => cell !== '') + 1);
  if (names.length > MAX_PARTICIPANTS) throw refusal('tooManyPeople', { max: MAX_PARTICIPANTS });
  const taken = new Set<string>();
  return names.map((written) => {
    const name = atPlace(msg('line', { line: header.line }), () => nameOf(plainText(written, MAX_NAME_LENGTH - 20)));
    let unique = name;
    for (let count = 2; taken.has(nameKey(unique)); count += 1) unique = `${name} ${count}`;
    taken.add(nameKey(unique));
    return unique;
  });
}

function currencyOfAll(rows: readonly GridRow[]): Currency {
  const currencies = rows.map((row) => {
    const currency = currencyNamed(cellAt(row, CURRENCY));
    if (!currency) throw refusal('cellNotACurrency', { line: row.line, text: excerpt(cellAt(row, CURRENCY)) });
    return currency;
  });
  const [currency] = currencies;
  if (!currency) throw refusal('splitwiseEmpty');
  const other = currencies.findIndex((code) => code !== currency);
  if (other >= 0) {
    throw refusal('splitwiseCurrenciesMixed', {
      line: rows[other]?.line ?? 0,
      other: currencies[other] ?? '',
      first: currency,
    });
  }
  return currency;
}

function amountAt(row: GridRow, column: number): PlacedAmount {
  const amount = readAmount(cellAt(row, column) || '0');
  if (!amount) throw refusal('cellNotAnAmount', { line: row.line, text: excerpt(cellAt(row, column)) });
  return { line: row.line, amount };
}

export function readSplitwise({ grid, readDate, notes }: TableFile, corrections: Corrections = {}): Splitwise {
  const header = grid.rows.find((row) => filledCells(row).length > FIRST_PERSON);
  if (!header || readAmount(cellAt(header, COST))) throw refusal('splitwiseLacksHeader');
  const people = peopleIn(header);
  const isRepeat = (row: GridRow): boolean => row.cells.join() === header.cells.join();
  const isNote = (row: GridRow): boolean =>
    row.line < header.line || (filledCells(row).length < 3 && !readDate(cellAt(row, DATE)));
  const body = grid.rows.filter((row) => !isRepeat(row) && !isNote(row));
  if (body.length > MAX_FILE_ROWS) throw tooManyRows();
  const short = body.find(({ cells }) => cells.length < FIRST_PERSON + people.length);
  if (short) throw cutOff(msg('lineStopsShort', { line: short.line }));
  const currency = currencyOfAll(body);
  const show = (amount: Money): string => formatDecimal(amount, decimalsOf(currency));

  const written = body.map((row) =>
    [COST, ...people.map((_, index) => FIRST_PERSON + index)].map((column) => amountAt(row, column)),
  );
  const mark = decideDecimalMark(written.flat(), { chosen: corrections.decimalMark, currency });
  const figures = body.map((row, index) => {
    const [cost = ZERO, ...nets] = (written[index] ?? []).map((amount) => moneyOf(amount, mark, currency));
    if (sum(nets) !== 0) throw refusal('splitwiseRowUnbalanced', { line: row.line, total: show(sum(nets)) });
    return { row, cost, nets };
  });
  // The row of closing balances is the one with no cost.
  const totals = figures.filter(({ row }) => cellAt(row, COST) === '');
  const expenses = figures.filter(({ row }) => cellAt(row, COST) !== '');
  const dated = expenses.map((expense) => {
    const [{ line }, text] = [expense.row, cellAt(expense.row, DATE)];
    const readings = readDate(text) ?? readNumberAsDate(text);
    if (!readings) throw refusal('cellNotADate', { line, text: excerpt(text) });
    return { ...expense, date: { line, text, readings } };
  });
  const dates = dated.map(({ date }) => date);
  const order = decideDateOrder(dates, { chosen: corrections.dateOrder });
  const rows = dated.map(({ row, cost, nets, date }) => ({
    line: row.line,
    date: dateUnder(order, date),
    description: describe([cellAt(row, DESCRIPTION)]),
    category: plainText(cellAt(row, CATEGORY), MAX_NAME_LENGTH),
    cost,
    nets,
    isPayment: PAYMENT_WORDS.has(wordsOf(cellAt(row, CATEGORY))),
  }));

  const balances = people.map((_, person) => sum(rows.map(({ nets }) => nets[person] ?? ZERO)));
  for (const { row, nets } of totals) {
    const person = nets.findIndex((net, index) => net !== balances[index]);
    if (person < 0) continue;
    throw refusal('splitwiseClosingDiffers', {
      line: row.line,
      person: people[person] ?? '',
      closing: show(nets[person] ?? ZERO),
      total: show(balances[person] ?? ZERO),
    });
  }
  const skipped = [
    ...grid.rows
      .filter((row) => row !== header && (isRepeat(row) || isNote(row)))
      .map((row) => skip(row, isRepeat(row) ? 'repeatedHeaderRow' : 'titleRow')),
    ...totals.map(({ row }) => skip(row, 'totalRow')),
  ];
  const unchecked = totals.length > 0 ? [] : [msg('noClosingBalances')];
  return { currency, people, rows, balances, skipped, ...notesOf([...notes, ...unchecked]) };
}
