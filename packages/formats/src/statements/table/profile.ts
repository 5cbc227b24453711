import { cellAt, type GridRow } from '../../reading/grid.ts';
import { decimalTextOf, isBlank, readAmount, type WrittenAmount } from '../../reading/written-amounts.ts';
import { readNumberAsDate, type DateReader } from '../../reading/written-dates.ts';
import { looksLikeData, type Outline } from './outline.ts';
import { HEADINGS, wordsOf } from './vocabulary.ts';

/** What one column holds, over the rows that look like transactions. */
export interface Column {
  readonly index: number;
  /** As `wordsOf` gives it. */
  readonly heading: string;
  /** One for each row. A blank cell is empty. */
  readonly cells: readonly string[];
  readonly filled: number;
  readonly dates: number;
  readonly amounts: readonly (WrittenAmount | undefined)[];
  /** Rough values, good enough to compare columns by. No stored amount comes from them. */
  readonly values: readonly (number | undefined)[];
  readonly isNumeric: boolean;
}

const RUN_LENGTH = 400;
const RUNS = 5;

/** Runs of neighbouring rows from all through the file, since a balance shows only between neighbours. */
function sampleOf(rows: readonly GridRow[]): readonly GridRow[] {
  if (rows.length <= RUNS * RUN_LENGTH) return rows;
  const step = Math.floor((rows.length - RUN_LENGTH) / (RUNS - 1));
  return Array.from({ length: RUNS }, (_, run) => rows.slice(run * step, run * step + RUN_LENGTH)).flat();
}

export function dateReaderUnder(heading: string, readDate: DateReader): DateReader {
  return HEADINGS.date.test(heading) && !HEADINGS.notMoney.test(heading)
    ? (text) => readDate(text) ?? readNumberAsDate(text)
    : readDate;
}

function roughValue(amount: WrittenAmount): number {
  const value = Number(decimalTextOf(amount, amount.digits.includes('.') ? ',' : '.'));
  return amount.direction === 'out' ? -Math.abs(value) : value;
}

export function profileColumns({ header, body, width }: Outline, readDate: DateReader): Column[] {
  const sample = sampleOf(body);
  const data = sample.filter(({ cells }) =>
    looksLikeData(cells, (cell) => readDate(cell) ?? (header && readNumberAsDate(cell))),
  );
  const rows = data.length > 0 ? data : sample;
  return Array.from({ length: width }, (_, index) => {
    const heading = header ? wordsOf(cellAt(header, index)) : '';
    const cells = rows.map((row) => (isBlank(cellAt(row, index)) ? '' : cellAt(row, index)));
    const filled = cells.filter((cell) => cell !== '').length;
    const amounts = cells.map(readAmount);
    const isMoneyHeading = HEADINGS.amount.test(heading) || HEADINGS.balance.test(heading);
    return {
      index,
      heading,
      cells,
      filled,
      dates: cells.filter(
        isMoneyHeading && !/date|dat[aou]|fecha/.test(heading) ? readDate : dateReaderUnder(heading, readDate),
      ).length,
      amounts,
      values: amounts.map((amount) => amount && roughValue(amount)),
      isNumeric: amounts.filter(Boolean).length * 2 >= filled,
    };
  });
}
