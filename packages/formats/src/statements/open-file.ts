import { invalid, MAX_FILE_BYTES } from '@lek/domain';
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
  readonly notes: readonly string[];
}

export interface TextFile {
  /** `document` is a ledger document. */
  readonly format: 'ofx' | 'qif' | 'camt' | 'document';
  readonly text: string;
  readonly notes: readonly string[];
}

/** A file whose format has been told from its content. */
export type OpenedFile = TableFile | TextFile;

const ASK_THE_BANK = 'Download the statement from the bank as CSV, OFX, QIF or CAMT instead';
/** Files that people try, by the bytes that they start with. */
const NOT_STATEMENTS: readonly [RegExp, string][] = [
  [/^(?:efbbbf|0a|0d|20)*255044462d/, `this is a PDF, which is made for reading by eye. ${ASK_THE_BANK}`],
  [
    /^(?:89504e47|ffd8ff|47494638|49492a00|4d4d002a|52494646.{8}57454250|.{8}66747970)/,
    `this is a picture. ${ASK_THE_BANK}`,
  ],
  [
    /^d0cf11e0/,
    'this is an old Excel workbook (xls), or one with a password. Save it as xlsx or CSV, without a password',
  ],
  [/^(?:1f8b|377abcaf|52617221)/, 'this is a compressed archive. Unpack it, and import the statement inside'],
  [/^53514c69746520/, 'this is a database. If it is a ledger, open it or restore it instead of importing it'],
];

async function openWorkbook(bytes: Uint8Array, readDate: DateReader): Promise<TableFile> {
  const sheets = await (await import('../reading/workbook.ts')).readSheets(bytes);
  const sizes = sheets.map(
    ({ grid }) => grid.rows.slice(0, 1000).filter(({ cells }) => looksLikeData(cells, readDate)).length,
  );
  const most = sizes.reduce((largest, size) => Math.max(largest, size), 0);
  const sheet = most > 0 ? sheets[sizes.indexOf(most)] : sheets.find(({ grid }) => grid.rows.length > 0);
  if (!sheet) throw invalid('the workbook is empty');
  const notes = sheets
    .filter((other, index) => other !== sheet && sizes[index] !== 0)
    .map(
      ({ name }) => `Only the sheet "${sheet.name}" was read. To import "${name}" too, save it as a file of its own.`,
    );
  return { format: 'xlsx', grid: sheet.grid, readDate, notes };
}

function textFormatOf(start: string): TextFile['format'] | 'html' | 'csv' {
  if (/^\s*\{/.test(start)) return 'document';
  if (/^\s*\{\s*"lek"\s*:/m.test(start))
    throw invalid('this is a ledger document with other text above it. Remove whatever is outside its braces');
  if (/^\s*OFXHEADER|<\??OFX[\s>]/i.test(start)) return 'ofx';
  if (/<(?:\w+:)?BkToCstmr|<[^<>]{0,500}camt\.05[234]/i.test(start)) return 'camt';
  if (/^[ \t]*!(?:type|account|option)/im.test(start) || (/^D\d.{5,12}$/m.test(start) && /^\^/m.test(start)))
    return 'qif';
  if (/^:20:/m.test(start) && /^:6[01]F?:/m.test(start))
    throw invalid(`this is an MT940 statement, which LEK does not read. ${ASK_THE_BANK}`);
  return /^\s*<[?!a-z]/i.test(start) && !/^\s*<\w+>[,;\t]/.test(start) ? 'html' : 'csv';
}

export async function openFile(bytes: Uint8Array, encoding?: string): Promise<OpenedFile> {
  if (bytes.length > MAX_FILE_BYTES)
    throw invalid(`the file is larger than ${MAX_FILE_BYTES / 2 ** 20} MB. Download a shorter period`);
  const signature = Buffer.from(bytes.subarray(0, 16)).toString('hex');
  const [, complaint] = NOT_STATEMENTS.find(([pattern]) => pattern.test(signature)) ?? [];
  if (complaint) throw invalid(complaint);
  const readDate = dateReader();
  if (/^504b0[35]/.test(signature)) return openWorkbook(bytes, readDate);

  const decoded = await decode(bytes, encoding, countKnownWords);
  const { text } = decoded;
  const start = text.trimStart().slice(0, 20_000);
  if (start === '') throw invalid('the file is empty. Download it again');
  if ((start.match(/[^\P{Cc}\t\n\f]/gu) ?? []).length * 20 > start.length)
    throw invalid(`this is not a text file or a workbook. ${ASK_THE_BANK}`);
  const notes = decoded.guessed
    ? [
        `The file does not name its encoding, and was read as ${decoded.encoding}. If letters look wrong, choose another.`,
      ]
    : [];

  const format = textFormatOf(start);
  if (format === 'csv') {
    const { readDelimited } = await import('../reading/delimited.ts');
    return { format, grid: readDelimited(text, (cells) => looksLikeData(cells, readDate)), readDate, notes };
  }
  if (format !== 'html') return { format, text, notes };
  const grid = readMarkupTable(text);
  if (grid.rows.length === 0)
    throw invalid(`this is a web page or an XML file with no statement in it. ${ASK_THE_BANK}`);
  return { format, grid, readDate, notes };
}
