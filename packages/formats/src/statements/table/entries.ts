import { MAX_FILE_ROWS, msg, refusal } from '@lek/domain';
import { cellAt, commonest, filledCells, type GridRow } from '../../reading/grid.ts';
import { cutOff, excerpt, tooManyRows } from '../../reading/limits.ts';
import { decimalTextOf, isBlank, readAmount, type WrittenAmount } from '../../reading/written-amounts.ts';
import type { DateReader, WrittenDate } from '../../reading/written-dates.ts';
import type { SkippedLine, SkipReason } from '../statement.ts';
import type { Layout } from './layout.ts';
import { looksLikeData, skip, type Outline } from './outline.ts';
import { dateReaderUnder, type Column } from './profile.ts';
import { nearlyEqual } from './running-balance.ts';
import { BALANCE_LINE, HEADINGS, NOT_CARRIED_OUT, PENDING, STATUS, TOTAL, wordsOf } from './vocabulary.ts';

/** A row that is a transaction, before the file as a whole has settled what its date and amounts mean. */
export interface Entry {
  readonly row: GridRow;
  readonly date: WrittenDate;
  readonly amount?: WrittenAmount;
  readonly out?: WrittenAmount;
  readonly in?: WrittenAmount;
  readonly fee?: WrittenAmount;
  readonly balance?: WrittenAmount;
  readonly texts: string[];
}

export interface Entries {
  readonly entries: readonly Entry[];
  readonly skipped: readonly SkippedLine[];
  /** From the rows that give only a balance. */
  readonly balances: readonly { readonly line: number; readonly amount: WrittenAmount }[];
}

function sizeOf(amount: WrittenAmount | undefined): number {
  return amount ? Math.abs(Number(decimalTextOf(amount, amount.digits.includes('.') ? ',' : '.'))) : 0;
}

/** Tells transactions from the other rows of a table, and refuses a row that could be one but cannot be read. */
export function entriesIn(
  outline: Outline,
  columns: readonly Column[],
  layout: Layout,
  readAnyDate: DateReader,
  endsAbruptly: boolean,
): Entries {
  const { body, header } = outline;
  const [entries, skipped, balances]: [Entry[], SkippedLine[], Entries['balances'][number][]] = [[], [], []];
  const readDate = dateReaderUnder(columns[layout.date]?.heading ?? '', readAnyDate);
  const moneyColumns = [layout.amount, layout.out, layout.in].filter((index) => index !== undefined);
  const statusColumns = columns.filter(({ heading }) => STATUS.test(heading)).map(({ index }) => index);
  const otherDates = columns.filter(({ index, dates, filled }) => index !== layout.date && dates * 2 > filled);
  const dated = body.filter((row) => readDate(cellAt(row, layout.date)));
  const usualLength = commonest(dated.map(({ cells }) => cells.length)) ?? 0;
  const shortest = dated.slice(0, -1).reduce((least, { cells }) => Math.min(least, cells.length), usualLength);
  const headerLength = header?.cells.length ?? usualLength;
  const statuses = new Map<string, SkipReason | undefined>();
  const totals = moneyColumns.map(() => 0);

  function statusIn(cell: string): SkipReason | undefined {
    if (!statuses.has(cell)) {
      const words = wordsOf(cell);
      statuses.set(cell, PENDING.test(words) ? 'pendingRow' : NOT_CARRIED_OUT.test(words) ? 'declinedRow' : undefined);
    }
    return statuses.get(cell);
  }

  function amountAt(row: GridRow, column: number | undefined): WrittenAmount | undefined {
    const cell = cellAt(row, column);
    const amount = readAmount(cell);
    if (!amount && !isBlank(cell)) throw refusal('cellNotAnAmount', { line: row.line, text: excerpt(cell) });
    return amount;
  }

  /** A separator inside an unquoted cell moves every later cell along, and can cut an amount in two. */
  function checkAlignment(row: GridRow): void {
    if (row === body.at(-1) && endsAbruptly && row.cells.length < (dated.length > 1 ? shortest : headerLength - 1)) {
      throw cutOff(msg('lineStopsShort', { line: row.line }));
    }
    if (row.cells.length <= Math.min(headerLength, usualLength)) return;
    const isCutAmount = (column: number): boolean =>
      /^\D*\d+(?:\.\d{3})*$/.test(cellAt(row, column)) && /^\d{2,3}(?:\.\d+)?\D*$/.test(cellAt(row, column + 1));
    const overflows = row.cells.slice(Math.max(headerLength, usualLength)).some((cell) => cell !== '');
    const endsInText = moneyColumns.every((column) => layout.descriptions.every((text) => text > column));
    if ((row.cells.length > headerLength && moneyColumns.some(isCutAmount)) || (overflows && header && !endsInText)) {
      throw refusal('moreCellsThanHeader', { line: row.line });
    }
  }

  function isSummary(row: GridRow): boolean {
    const labels = filledCells(row)
      .filter((cell) => !readAmount(cell))
      .map(wordsOf);
    const isAfterAll = row.line > (dated.at(-1)?.line ?? 0);
    const isLabel = (label: string): boolean =>
      BALANCE_LINE.test(label) ||
      ((TOTAL.test(label) || HEADINGS.balance.test(label)) && (isAfterAll || !/\d/.test(cellAt(row, layout.date))));
    const isDamagedDate = /^\d+[./-]\d+[./-]\d+$/.test(cellAt(row, layout.date));
    const sums = moneyColumns.every((column, index) =>
      nearlyEqual(sizeOf(readAmount(cellAt(row, column))), Math.abs(totals[index] ?? 0)),
    );
    return !isDamagedDate && (labels.some(isLabel) || (sums && isAfterAll && entries.length > 1));
  }

  /** Some banks write the date once for all of a day's rows. The balance has to bear that out. */
  function continuesDay(row: GridRow, previous: Entry | undefined): boolean {
    const [balance, before] = [readAmount(cellAt(row, layout.balance)), previous?.balance];
    if (!balance || !before || !previous) return false;
    const change = Math.abs(sizeOf(balance) - sizeOf(before));
    const own = moneyColumns.map((column) => readAmount(cellAt(row, column)));
    const amounts = [...own, previous.amount, previous.out, previous.in];
    return amounts.some((amount) => amount && nearlyEqual(sizeOf(amount), change));
  }

  function addEntry(row: GridRow, date: WrittenDate, texts: string[]): undefined {
    checkAlignment(row);
    const [amount, out, moneyIn, fee] = [layout.amount, layout.out, layout.in, layout.fee].map((column) =>
      amountAt(row, column),
    );
    const entry = { row, date, amount, out, in: moneyIn, fee, balance: readAmount(cellAt(row, layout.balance)), texts };
    if (entries.push(entry) > MAX_FILE_ROWS) throw tooManyRows();
    for (const [index, written] of (amount ? [amount] : [out, moneyIn]).entries()) {
      totals[index] = (totals[index] ?? 0) + sizeOf(written) * (written?.sign === '-' ? -1 : 1);
    }
  }

  /** The reason for skipping the row, if it is skipped. */
  function take(row: GridRow, above: GridRow | undefined): SkipReason | undefined {
    const { line } = row;
    const text = cellAt(row, layout.date);
    const readings = readDate(text);
    const texts = layout.descriptions.map((column) => cellAt(row, column));
    const hasMoney = moneyColumns.some((column) => !isBlank(cellAt(row, column)));
    const hasFigure = moneyColumns.some((column) => /\d/.test(cellAt(row, column)));
    const status = [...statusColumns.map((column) => cellAt(row, column)), readings ? '' : text]
      .map(statusIn)
      .find(Boolean);
    if (status && hasMoney) return status;

    const label = texts.join(' ');
    if (
      label.length < 60 &&
      /bal|sald|sold|stand|forward|s a l|[^\p{ASCII}]/iu.test(label) &&
      BALANCE_LINE.test(wordsOf(label))
    ) {
      const amount = [layout.balance, ...moneyColumns].map((column) => readAmount(cellAt(row, column))).find(Boolean);
      if (amount) balances.push({ line, amount });
      return 'balanceRow';
    }
    if (readings && hasMoney) return addEntry(row, { line, text, readings }, texts);
    if (readings) {
      checkAlignment(row);
      const word = moneyColumns.map((column) => cellAt(row, column)).find((cell) => /\p{L}/u.test(cell));
      if (word) throw refusal('cellNotAnAmount', { line, text: word });
      const stray =
        row.cells.length < shortest && row.cells.some((cell, index) => index !== layout.date && readAmount(cell)?.mark);
      if (stray && !isSummary(row)) throw refusal('fewerCellsThanOthers', { line });
      return 'noAmountRow';
    }

    const previous = entries.at(-1);
    if (!hasFigure) {
      if (row === body.at(-1) && endsAbruptly && /^\d[\d./-]*$/.test(text) && row.cells.length < shortest)
        throw cutOff(msg('lineStopsShort', { line }));
      if (isSummary(row)) return 'totalRow';
      const [only, second] = filledCells(row);
      const isWholeRow =
        only !== undefined && second === undefined && looksLikeData(only.split(/[,;\t|]/), readAnyDate);
      if (
        isWholeRow ||
        (text !== '' &&
          row.cells.length >= usualLength &&
          filledCells(row).length > 2 &&
          looksLikeData(row.cells, readAnyDate) &&
          row.line < (dated.at(-1)?.line ?? 0))
      ) {
        throw refusal('rowOutOfColumns', { line });
      }
      if (text !== '' || !previous || label.trim() === '' || skipped.at(-1)?.line === above?.line)
        return 'notATransactionRow';
      if (previous.texts.length < 40) previous.texts.push(label);
      return undefined;
    }
    const other = otherDates.map(({ index }) => cellAt(row, index)).find(readDate);
    const otherReadings = other === undefined ? undefined : readDate(other);
    if (isBlank(text) && other !== undefined && otherReadings) {
      // Until the bank books a row, it has neither a booking date nor a balance.
      const isBooked =
        cellAt(row, layout.balance) !== '' || !HEADINGS.bookingDate.test(columns[layout.date]?.heading ?? '');
      return isBooked ? addEntry(row, { line, text: other, readings: otherReadings }, texts) : 'pendingRow';
    }
    if (text === '' && previous && continuesDay(row, previous)) return addEntry(row, previous.date, texts);
    if (isSummary(row)) return 'totalRow';
    if (row.cells.some((cell) => cell.length < 30 && statusIn(cell) === 'pendingRow')) return 'pendingRow';
    throw text === '' ? refusal('rowLacksDate', { line }) : refusal('cellNotAWholeDate', { line, text: excerpt(text) });
  }

  for (const [index, row] of body.entries()) {
    const reason = take(row, body[index - 1]);
    if (reason) skipped.push(skip(row, reason));
  }
  return { entries, skipped, balances };
}
