import { MAX_FILE_ROWS, msg, refusal } from '@lek/domain';
import { CsvError, parse } from 'csv-parse/sync';
import { commonest, filledCells, gridRow, type Grid, type GridRow } from './grid.ts';
import { cutOff, MAX_CELLS, tooManyRows } from './limits.ts';

const SEPARATORS = [',', ';', '\t', '|'];
const SAMPLE_LENGTH = 30_000;
export const MAX_LINE_LENGTH = 100_000;

type RowTest = (cells: readonly string[]) => boolean;

function occurrences(text: string, character: string): number {
  let count = 0;
  for (let at = text.indexOf(character); at >= 0; at = text.indexOf(character, at + 1)) count += 1;
  return count;
}

function records(text: string, separator: string, quoted = true): string[][] {
  return parse(text, {
    delimiter: separator,
    record_delimiter: '\n',
    quote: quoted && '"',
    relax_quotes: true,
    relax_column_count: true,
  });
}

/** Quotes that padding has moved off the edge of their cell would be taken for text. */
function unpadded(text: string, separator: string): string {
  if (!text.includes(' "') && !text.includes('" ')) return text;
  const edge = `[${separator.replace(/[\\\]^]/, '\\$&')}\\n]`;
  const paddedCell = new RegExp(`(?<=^|${edge}) {0,200}("(?:[^"]|""){0,4000}") {0,200}(?=$|${edge})`, 'g');
  return text.replaceAll(paddedCell, '$1');
}

function sampleOf(text: string, separator: string): string[][] {
  const sample = unpadded(text.slice(0, SAMPLE_LENGTH), separator);
  try {
    return records(sample, separator);
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    return records(sample.replaceAll('"', ''), separator, false);
  }
}

/** The separator under which most lines look like transactions; failing that, under which most are equally wide. */
function separatorOf(text: string, looksLikeData: RowTest): string {
  const scores = SEPARATORS.map((separator) => {
    const rows = sampleOf(text, separator).filter((cells) => cells.length > 1);
    const width = commonest(rows.map((cells) => cells.length)) ?? 0;
    const dataRows = rows.filter((cells) => looksLikeData(cells.slice(0, 300).map((cell) => cell.trim())));
    return dataRows.length * SAMPLE_LENGTH + rows.filter((cells) => cells.length === width).length;
  });
  return SEPARATORS[scores.indexOf(Math.max(...scores))] ?? ',';
}

function checkSize(text: string): void {
  let lines = 0;
  for (let start = 0; start < text.length; lines += 1) {
    const end = text.indexOf('\n', start) + 1 || text.length;
    if (end - start > MAX_LINE_LENGTH) throw refusal('lineTooLong', { line: lines + 1, max: MAX_LINE_LENGTH });
    // A transaction may run over several lines.
    if (lines > 4 * MAX_FILE_ROWS) throw tooManyRows();
    start = end;
  }
}

function allRecords(text: string, separator: string): string[][] {
  try {
    return records(unpadded(text, separator), separator);
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    const line = text.split('\n').findLastIndex((written) => occurrences(written, '"') % 2 === 1) + 1;
    throw cutOff(msg('quoteNeverClosed', { line: Math.max(line, 0) }));
  }
}

export function readDelimited(whole: string, looksLikeData: RowTest): Grid {
  checkSize(whole);
  const [hint = '', named] = /^"?sep=(.)"?.*/i.exec(whole) ?? [];
  const text = whole.slice(hint.length);
  const separator = named && named !== '"' && text.includes(named) ? named : separatorOf(text, looksLikeData);
  if (occurrences(text, separator) > MAX_CELLS) throw refusal('tooManyCells', { max: MAX_CELLS });

  const rows: GridRow[] = [];
  let line = 1;
  for (const cells of allRecords(text, separator)) {
    const row = gridRow(line, cells);
    if (row) rows.push(row);
    const runOn = cells.filter((cell) => cell.includes('\n')).flatMap((cell) => cell.split('\n').slice(1));
    if (
      runOn.some((rest) => looksLikeData(rest.split(separator)) && occurrences(rest, separator) >= cells.length - 2)
    ) {
      throw refusal('quoteNotClosed', { line });
    }
    line += 1 + runOn.length;
  }
  // A spreadsheet that did not know the separator saves each whole line as one cell.
  const wrapped = rows.length > 0 && text.includes('"') && rows.every((row) => filledCells(row).length === 1);
  const inner = wrapped ? rows.map((row) => filledCells(row).join('')).join('\n') : '';
  if (wrapped && inner.length < 0.99 * text.length && SEPARATORS.some((mark) => inner.includes(mark))) {
    return readDelimited(`${inner}\n`, looksLikeData);
  }
  return { rows, endsAbruptly: !text.endsWith('\n') };
}
