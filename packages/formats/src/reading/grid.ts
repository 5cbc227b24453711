import { MAX_COLUMNS, refusal } from '@lek/domain';

export interface GridRow {
  readonly line: number;
  readonly cells: readonly string[];
}

/** A table's rows that hold anything, wherever the table came from. */
export interface Grid {
  readonly rows: readonly GridRow[];
  /** The last row has no line end after it, so it may be incomplete. */
  readonly endsAbruptly: boolean;
}

function tidy(cell: string): string {
  const text = cell.replaceAll(/[\u200b\u200e\u200f\u202a-\u202e\u2066-\u2069]/g, '').trim();
  // Banks wrap cells as ="0123", or put an apostrophe first, to stop a spreadsheet from changing them.
  return (/^="(.*)"$/.exec(text)?.[1] ?? text.replace(/^'(?=[\d=+@-])/, '')).trim();
}

/** Nothing if the row is empty. */
export function gridRow(line: number, written: readonly string[]): GridRow | undefined {
  const cells = written.map(tidy);
  const width = cells.findLastIndex((cell) => cell !== '') + 1;
  if (width > MAX_COLUMNS) throw refusal('tooManyColumns', { line, max: MAX_COLUMNS });
  return width === 0 ? undefined : { line, cells: cells.slice(0, MAX_COLUMNS) };
}

export function filledCells({ cells }: GridRow): string[] {
  return cells.filter((cell) => cell !== '');
}

export function cellAt({ cells }: GridRow, column: number | undefined): string {
  return column === undefined ? '' : (cells[column] ?? '');
}

export function commonest<Value>(values: readonly Value[]): Value | undefined {
  const counts = new Map<Value, number>();
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1);
  return [...counts].toSorted(([, left], [, right]) => right - left)[0]?.[0];
}
