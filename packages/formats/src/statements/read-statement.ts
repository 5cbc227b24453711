import { msg, negate, refusal, Refusal, type ColumnRole } from '@lek/domain';
import { cellAt } from '../reading/grid.ts';
import { excerpt } from '../reading/limits.ts';
import { readAmount } from '../reading/written-amounts.ts';
import { readCamt } from './camt.ts';
import { readOfx } from './ofx.ts';
import { openFile, type OpenedFile, type TableFile } from './open-file.ts';
import { readQif } from './qif.ts';
import { isSplitwise } from './splitwise/read-splitwise.ts';
import { notesOf, type Reading, type ReadOptions, type Statement, type StatementAccount } from './statement.ts';
import { looksLikeData, outlineOf, signatureOf } from './table/outline.ts';
import { inferRoles } from './table/layout.ts';
import { profileColumns } from './table/profile.ts';
import { readTable } from './table/read-table.ts';

function inverted({ rows, closing, ...account }: StatementAccount): StatementAccount {
  return {
    ...account,
    rows: rows.map((row) => ({
      ...row,
      amount: negate(row.amount),
      ...(row.parts && { parts: row.parts.map((part) => ({ ...part, amount: negate(part.amount) })) }),
    })),
    closing: closing && { ...closing, balance: negate(closing.balance) },
  };
}

function readingOf(file: OpenedFile, options: ReadOptions): Reading {
  if ('grid' in file) return readTable(file.grid, options, file.readDate);
  return (file.format === 'ofx' ? readOfx : file.format === 'qif' ? readQif : readCamt)(file.text, options);
}

export function statementIn(file: OpenedFile, options: ReadOptions = {}): Statement {
  const { format } = file;
  if (format === 'document') throw refusal('fileIsJson');
  if (isSplitwise(file)) throw refusal('fileIsSplitwise');
  const reading = readingOf(file, options);
  if (reading.accounts.length === 0 && !reading.skipped.some(({ reasonData }) => reasonData.id === 'pendingRow')) {
    throw refusal('noTransactionsInFile');
  }
  // The user's word replaces the inference rather than adding to it, or a remembered swap could swap twice.
  const invert = options.invert ?? reading.accounts.some(({ looksInverted }) => looksInverted);
  const turned = invert && !options.invert ? [msg('signsTurned')] : [];
  const notes = [...turned, ...file.notes, ...reading.notes].filter(
    (note) => options.invert === undefined || note.id !== 'allPositive',
  );
  return {
    ...reading,
    format,
    accounts: invert ? reading.accounts.map(inverted) : reading.accounts,
    inverted: invert,
    ...notesOf(notes),
  };
}

export async function readStatement(bytes: Uint8Array, options: ReadOptions = {}): Promise<Statement> {
  return statementIn(await openFile(bytes, options.encoding), options);
}

export interface TableSample {
  /** The same for every file that a bank lays out this way. */
  readonly shape: string;
  readonly headings: readonly string[];
  readonly rows: readonly (readonly string[])[];
}

/** The start of a table as it stands, for choosing its columns by eye. Nothing if no table can be made out. */
export function sampleOf({ grid, readDate }: TableFile): TableSample | undefined {
  try {
    const { header, body, width } = outlineOf({ ...grid, rows: grid.rows.slice(0, 500) }, readDate);
    const data = body.filter(({ cells }) => looksLikeData(cells, readDate));
    const columns = Array.from({ length: width }, (_, index) => index);
    // A file that marks its amounts CR or DR says which way they go, so a swap for one that does not must not reach it.
    const isMarked = grid.rows.some(({ cells }) => cells.some((cell) => readAmount(cell)?.direction));
    return {
      shape: `${header ? signatureOf(header) : `${data[0]?.cells.length} columns`}${isMarked ? '|marked' : ''}`,
      headings: columns.map((index) => (header ? excerpt(cellAt(header, index)) : '')),
      rows: (data.length > 0 ? data : body)
        .slice(0, 4)
        .map((row) => columns.map((index) => excerpt(cellAt(row, index)))),
    };
  } catch (error) {
    if (error instanceof Refusal) return undefined;
    throw error;
  }
}

/** The roles that the columns would be given, for a table that then could not be read. */
export function guessedColumns({ grid, readDate }: TableFile): ColumnRole[] {
  try {
    return inferRoles(profileColumns(outlineOf(grid, readDate), readDate), []);
  } catch (error) {
    if (error instanceof Refusal) return [];
    throw error;
  }
}
