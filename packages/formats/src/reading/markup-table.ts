import { MAX_COLUMNS, MAX_FILE_ROWS, msg } from '@lek/domain';
import { gridRow, type Grid, type GridRow } from './grid.ts';
import { cutOff, tooManyRows } from './limits.ts';
import { tagsIn } from './markup.ts';

/** What many banks call an Excel file is a web page's table, or a workbook in Excel's old XML. */
export function readMarkupTable(text: string): Grid {
  const rows: GridRow[] = [];
  let cells: string[] = [];
  let [rowCount, openTables, skipAfter, inCell] = [0, 0, 0, false];
  const endRow = (): void => {
    const row = gridRow(rowCount, cells);
    if (row && rows.push(row) > 2 * MAX_FILE_ROWS) throw tooManyRows();
    [cells, skipAfter, inCell] = [[], 0, false];
  };
  for (const { kind, name, attributes, text: content } of tagsIn(text)) {
    const numberIn = (pattern: RegExp): number => Math.min(Number(pattern.exec(attributes)?.[1] ?? 0), MAX_COLUMNS);
    if (name === 'TABLE' && kind !== 'empty') openTables += kind === 'open' ? 1 : -1;
    if (['TR', 'ROW', 'TABLE'].includes(name)) {
      endRow();
      if (name !== 'TABLE' && kind !== 'close') rowCount += 1;
    } else if (['TD', 'TH', 'CELL'].includes(name)) {
      inCell = kind === 'open';
      if (kind === 'close' || cells.length > MAX_COLUMNS) continue;
      const column = Math.max(cells.length + skipAfter, numberIn(/Index="(\d+)/) - 1);
      while (cells.length <= column) cells.push('');
      skipAfter = Math.max(numberIn(/colspan=["']?(\d+)/i) - 1, numberIn(/MergeAcross="(\d+)/));
    }
    if (inCell) cells.push(`${cells.pop() ?? ''}${name === 'BR' ? ' ' : ''}${content}`);
  }
  if (openTables > 0) throw cutOff(msg('tableNeverEnds'));
  return { rows, endsAbruptly: false };
}
