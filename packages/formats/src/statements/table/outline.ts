import { refusal } from '@lek/domain';
import { commonest, filledCells, type Grid, type GridRow } from '../../reading/grid.ts';
import { readAmount } from '../../reading/written-amounts.ts';
import { readNumberAsDate, type DateReader } from '../../reading/written-dates.ts';
import { skippedLine, type SkippedLine, type SkipReason } from '../statement.ts';
import { HEADINGS, PENDING, wordsOf } from './vocabulary.ts';

/** Where the transactions lie in a grid. */
export interface Outline {
  readonly header: GridRow | undefined;
  /** What stands above the header. */
  readonly title: readonly GridRow[];
  readonly body: readonly GridRow[];
  readonly width: number;
  readonly skipped: readonly SkippedLine[];
}

interface Section {
  readonly header: GridRow;
  readonly isPending: boolean;
  readonly rows: GridRow[];
}

export function skip(row: GridRow, reason: SkipReason): SkippedLine {
  return skippedLine(row.line, reason, filledCells(row).join(' | '));
}

export function looksLikeData(cells: readonly string[], readDate: DateReader): boolean {
  const date = cells.findIndex((cell) => readDate(cell));
  return date >= 0 && cells.some((cell, index) => index !== date && readAmount(cell));
}

function holdsOnlyWords(row: GridRow, readDate: DateReader): boolean {
  return !row.cells.some((cell) => readDate(cell) ?? readAmount(cell));
}

function isKnownHeader(row: GridRow, readDate: DateReader): boolean {
  if (filledCells(row).length < 2 || !holdsOnlyWords(row, readDate)) return false;
  const headings = row.cells.map(wordsOf);
  const isMoney = (heading: string): boolean =>
    [HEADINGS.amount, HEADINGS.out, HEADINGS.in].some((words) => words.test(heading));
  const date = headings.findIndex((heading) => HEADINGS.date.test(heading));
  return date >= 0 && headings.some((heading, index) => index !== date && isMoney(heading));
}

export function signatureOf(header: GridRow): string {
  return filledCells(header).map(wordsOf).join('|');
}

function widthOf(rows: readonly GridRow[]): number {
  return rows.reduce((width, { cells }) => Math.max(width, cells.findLastIndex((cell) => cell !== '') + 1), 0);
}

/** With no heading that is known, the table starts at the first row that has the usual shape. */
function outlineByShape(rows: readonly GridRow[], readDate: DateReader): Outline {
  const data = rows.slice(0, 1000).filter(({ cells }) => looksLikeData(cells, readDate));
  const usualWidth = commonest(data.map(({ cells }) => cells.length).toReversed()) ?? 0;
  const dateColumn = commonest(data.map(({ cells }) => cells.findIndex((cell) => readDate(cell))).toReversed()) ?? 0;
  const first = data.find(({ cells }) => readDate(cells[dateColumn] ?? ''));
  if (!first) throw refusal('notAStatement');
  const above = rows.slice(0, rows.indexOf(first));
  const isHeader = (row: GridRow): boolean =>
    filledCells(row).length >= Math.max(2, filledCells(first).length - 1) && holdsOnlyWords(row, readDate);
  const header = above.findLast(isHeader);
  // Without a header, a full row with a figure in it may be a transaction whose date is damaged.
  const isFull = (row: GridRow): boolean =>
    row.cells.length === usualWidth &&
    filledCells(row).length >= Math.max(3, filledCells(first).length) &&
    !holdsOnlyWords(row, readDate);
  const start = header ? above.indexOf(header) + 1 : above.findLastIndex((row) => !isFull(row)) + 1;
  const [title, body] = [above.slice(0, header ? start - 1 : start), rows.slice(start)];
  const isRepeat = (row: GridRow): boolean => header !== undefined && row.cells.join() === header.cells.join();
  return {
    header,
    title,
    body: body.filter((row) => !isRepeat(row)),
    width: widthOf(header ? [header, ...body] : body),
    skipped: [
      ...title.map((row) => skip(row, 'titleRow')),
      ...body.filter(isRepeat).map((row) => skip(row, 'repeatedHeaderRow')),
    ],
  };
}

export function outlineOf({ rows }: Grid, readDate: DateReader): Outline {
  const [top, sections]: [GridRow[], Section[]] = [[], []];
  for (const [index, row] of rows.entries()) {
    if (isKnownHeader(row, readDate)) {
      const [caption = '', more] = filledCells(rows[index - 1] ?? row);
      sections.push({
        header: row,
        isPending: more === undefined && caption.length < 40 && PENDING.test(wordsOf(caption)),
        rows: [],
      });
    } else (sections.at(-1)?.rows ?? top).push(row);
  }
  const isData = ({ cells }: GridRow): boolean =>
    looksLikeData(cells, (cell) => readDate(cell) ?? readNumberAsDate(cell));
  const sizeOf = (section: Section): number =>
    section.isPending ? 0 : section.rows.slice(0, 1000).filter(isData).length * filledCells(section.header).length ** 2;
  const sizes = sections.map(sizeOf);
  const main = sections[sizes.indexOf(sizes.reduce((most, size) => Math.max(most, size), 0))];
  if (!main) return outlineByShape(rows, readDate);

  const signature = signatureOf(main.header);
  const dateColumn = main.header.cells.findIndex((cell) => HEADINGS.date.test(wordsOf(cell)));
  // Sorting in a spreadsheet can leave the header below its rows.
  const isStray = (row: GridRow): boolean =>
    filledCells(row).length >= 3 &&
    row.cells.length === main.header.cells.length &&
    isData(row) &&
    !!readDate(row.cells[dateColumn] ?? '');
  const [title, body] = [top.filter((row) => !isStray(row)), top.filter(isStray)];
  const skipped = title.map((row) => skip(row, 'titleRow'));
  let headerSeen = false;
  for (const section of sections) {
    const isSame = signatureOf(section.header) === signature;
    const listsPayments = section.header.cells.some(
      (cell) => HEADINGS.details.test(wordsOf(cell)) || HEADINGS.payee.test(wordsOf(cell)),
    );
    const isNarrow = filledCells(section.header).length < filledCells(main.header).length;
    if (
      !isSame &&
      !section.isPending &&
      section.rows.some(isData) &&
      (listsPayments || (!isNarrow && section.rows.length > 1))
    ) {
      const line = Math.max(section.header.line, main.header.line);
      throw refusal('secondTable', { line });
    }
    if (isSame && !section.isPending) {
      if (headerSeen) skipped.push(skip(section.header, 'repeatedHeaderRow'));
      headerSeen = true;
      for (const row of section.rows) body.push(row);
    } else {
      skipped.push(skip(section.header, 'titleRow'));
      for (const row of section.rows)
        skipped.push(skip(row, !isData(row) ? 'titleRow' : section.isPending ? 'pendingRow' : 'otherTableRow'));
    }
  }
  return { header: main.header, title, body, width: widthOf([main.header, ...body]), skipped };
}
