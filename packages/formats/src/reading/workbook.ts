import { MAX_COLUMNS, MAX_FILE_ROWS, refusal, Refusal } from '@lek/domain';
import { strFromU8, unzipSync, zipSync } from 'fflate';
import readWorkbook from 'read-excel-file/universal';
import { gridRow, type Grid } from './grid.ts';
import { MAX_CELLS, MAX_UNPACKED_BYTES, tooManyRows } from './limits.ts';

/** A number cell must not look like 1.234, which as text could be thousands. Nor may it show a float's noise. */
function numberText(stored: string): string {
  if (/^-?\d+$/.test(stored)) return stored;
  const text = Number(Number(stored).toPrecision(15))
    .toFixed(8)
    .replace(/\.?0+$/, '');
  return /\.\d{3}$/.test(text) ? `${text}0` : text;
}

function cellText(cell: unknown): string {
  if (cell instanceof Date) return Number.isNaN(cell.getTime()) ? '?' : cell.toISOString().slice(0, 10);
  return typeof cell === 'string' || typeof cell === 'boolean' ? String(cell) : '';
}

/** The reader fills in every cell up to the furthest address, so one far-off cell could take all memory. */
function cellsSpanned(sheet: string): number {
  let [rows, columns] = [0, 0];
  for (const [, letters = '', row] of sheet.matchAll(/\sr=["']([A-Z]*)(\d+)["']/g)) {
    rows = Math.max(rows, Number(row));
    const column = letters.split('').reduce((total, letter) => total * 26 + letter.charCodeAt(0) - 64, 0);
    columns = Math.max(columns, column);
  }
  if (rows > 5 * MAX_FILE_ROWS) throw tooManyRows();
  return rows * Math.max(columns, 1);
}

/** Unpacks within the limits, each part into a buffer of the size that it declares, and packs those parts again. */
function checkedArchive(bytes: Uint8Array): ArrayBuffer {
  let unpacked = 0;
  const parts = unzipSync(bytes, {
    filter: ({ name, originalSize }) => {
      if (!/\.(?:xml|rels)$/.test(name)) return false;
      unpacked += originalSize;
      if (unpacked > MAX_UNPACKED_BYTES) throw refusal('workbookTooLarge', { megabytes: MAX_UNPACKED_BYTES / 2 ** 20 });
      return true;
    },
  });
  if (!parts['xl/workbook.xml']) throw refusal('notAWorkbook');
  const sheets = Object.entries(parts).filter(([name]) => name.includes('worksheets/'));
  if (sheets.reduce((cells, [, sheet]) => cells + cellsSpanned(strFromU8(sheet)), 0) > MAX_CELLS) {
    throw refusal('workbookHasTooManyCells', { max: MAX_CELLS });
  }
  return zipSync(parts, { level: 0 }).slice().buffer;
}

export async function readSheets(bytes: Uint8Array): Promise<{ name: string; grid: Grid }[]> {
  try {
    const sheets = await readWorkbook(checkedArchive(bytes), { parseNumber: numberText });
    return sheets.map(({ sheet, data }) => ({
      name: sheet,
      grid: {
        rows: data.flatMap((cells, index) => gridRow(index + 1, cells.slice(0, MAX_COLUMNS + 1).map(cellText)) ?? []),
        endsAbruptly: false,
      },
    }));
  } catch (error) {
    if (error instanceof Refusal) throw error;
    throw refusal('workbookDamaged');
  }
}
