/** Text, or a figure that is to stay a number, as plain decimal text such as `-12.50`. */
export type CsvCell = string | { readonly figure: string };

/** Without it Excel reads a UTF-8 file in the local code page. */
export const BYTE_ORDER_MARK = '\ufeff';

function cellText(cell: CsvCell): string {
  if (typeof cell !== 'string') return cell.figure;
  // An apostrophe keeps a spreadsheet from running text as a formula, also where it takes ";" for the separator.
  const inert = cell.replaceAll(/(?<=^|[;\t\r\n])(?=[\s"]{0,20}[=+\-@＝＋－＠])/g, "'");
  return /[",;\t\r\n]/.test(inert) ? `"${inert.replaceAll('"', '""')}"` : inert;
}

export function csvLine(cells: readonly CsvCell[]): string {
  return `${cells.map(cellText).join(',')}\r\n`;
}
