import { MAX_FILE_BYTES, msg, refusal, type Message, type RefusalReason } from '@lek/domain';
import { decode } from '../reading/decode.ts';
import type { Grid } from '../reading/grid.ts';
import { readMarkupTable } from '../reading/markup-table.ts';
import { dateReader, type DateReader } from '../reading/written-dates.ts';
import { looksLikeData } from './table/outline.ts';
import { countKnownWords } from './table/vocabulary.ts';

export interface TableFile {
  readonly format: 'csv' | 'xlsx' | 'html';
  readonly grid: Grid;
  /** It remembers the dates that it has read. */
  readonly readDate: DateReader;
  readonly notes: readonly Message[];
}

export interface TextFile {
  /** `document` is a ledger document. */
  readonly format: 'ofx' | 'qif' | 'camt' | 'document';
  readonly text: string;
  readonly notes: readonly Message[];
}

/** A file whose format has been told from its content. */
export type OpenedFile = TableFile | TextFile;

/** Files that people try, by the bytes that they start with. */
const NOT_STATEMENTS: readonly [RegExp, Extract<RefusalReason, `fileIs${string}`>][] = [
  [/^(?:efbbbf|0a|0d|20)*255044462d/, 'fileIsPdf'],
  [/^(?:89504e47|ffd8ff|47494638|49492a00|4d4d002a|52494646.{8}57454250|.{8}66747970)/, 'fileIsPicture'],
  [/^d0cf11e0/, 'fileIsOldWorkbook'],
  [/^(?:1f8b|377abcaf|52617221)/, 'fileIsArchive'],
  [/^53514c69746520/, 'fileIsDatabase'],
];

async function openWorkbook(bytes: Uint8Array, readDate: DateReader): Promise<TableFile> {
  const sheets = await (await import('../reading/workbook.ts')).readSheets(bytes);
  const sizes = sheets.map(
    ({ grid }) => grid.rows.slice(0, 1000).filter(({ cells }) => looksLikeData(cells, readDate)).length,
  );
  const most = sizes.reduce((largest, size) => Math.max(largest, size), 0);
  const sheet = most > 0 ? sheets[sizes.indexOf(most)] : sheets.find(({ grid }) => grid.rows.length > 0);
  if (!sheet) throw refusal('workbookEmpty');
  const notes = sheets
    .filter((other, index) => other !== sheet && sizes[index] !== 0)
    .map(({ name }) => msg('sheetNotRead', { read: sheet.name, other: name }));
  return { format: 'xlsx', grid: sheet.grid, readDate, notes };
}

function textFormatOf(start: string): TextFile['format'] | 'html' | 'csv' {
  if (/^\s*\{/.test(start)) return 'document';
  if (/^\s*\{\s*"lek"\s*:/m.test(start)) throw refusal('textAboveDocument');
  if (/^\s*OFXHEADER|<\??OFX[\s>]/i.test(start)) return 'ofx';
  if (/<(?:\w+:)?BkToCstmr|<[^<>]{0,500}camt\.05[234]/i.test(start)) return 'camt';
  if (/^[ \t]*!(?:type|account|option)/im.test(start) || (/^D\d.{5,12}$/m.test(start) && /^\^/m.test(start)))
    return 'qif';
  if (/^:20:/m.test(start) && /^:6[01]F?:/m.test(start)) throw refusal('fileIsMt940');
  return /^\s*<[?!a-z]/i.test(start) && !/^\s*<\w+>[,;\t]/.test(start) ? 'html' : 'csv';
}

export async function openFile(bytes: Uint8Array, encoding?: string): Promise<OpenedFile> {
  if (bytes.length > MAX_FILE_BYTES) throw refusal('fileTooLarge', { megabytes: MAX_FILE_BYTES / 2 ** 20 });
  const signature = Buffer.from(bytes.subarray(0, 16)).toString('hex');
  const [, complaint] = NOT_STATEMENTS.find(([pattern]) => pattern.test(signature)) ?? [];
  if (complaint) throw refusal(complaint);
  const readDate = dateReader();
  if (/^504b0[35]/.test(signature)) return openWorkbook(bytes, readDate);

  const decoded = await decode(bytes, encoding, countKnownWords);
  const { text } = decoded;
  const start = text.trimStart().slice(0, 20_000);
  if (start === '') throw refusal('downloadEmpty');
  if ((start.match(/[^\P{Cc}\t\n\f]/gu) ?? []).length * 20 > start.length) throw refusal('fileIsBinary');
  const notes = decoded.guessed ? [msg('encodingGuessed', { encoding: decoded.encoding })] : [];

  const format = textFormatOf(start);
  if (format === 'csv') {
    const { readDelimited } = await import('../reading/delimited.ts');
    return { format, grid: readDelimited(text, (cells) => looksLikeData(cells, readDate)), readDate, notes };
  }
  if (format !== 'html') return { format, text, notes };
  const grid = readMarkupTable(text);
  if (grid.rows.length === 0) throw refusal('markupLacksStatement');
  return { format, grid, readDate, notes };
}
