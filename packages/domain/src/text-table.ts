const TWO_CELLS = /[\p{Script=Han}\p{Script=Hiragana}\p{Script=Katakana}\p{Script=Hangul}\p{Emoji_Presentation}]/gu;

function widthOf(text: string): number {
  return text.replaceAll(/\p{M}/gu, '').replaceAll(TWO_CELLS, '  ').length;
}

/** Lines up rows of cells: the columns of `labels` to the left, and the others, which are figures, to the right. */
export function tableOf(rows: readonly (readonly string[])[], labels: readonly number[] = [0]): string {
  const widths: number[] = [];
  for (const row of rows)
    row.forEach((cell, column) => (widths[column] = Math.max(widths[column] ?? 0, widthOf(cell))));
  const aligned = (cell: string, column: number): string => {
    const gap = ' '.repeat((widths[column] ?? 0) - widthOf(cell));
    return labels.includes(column) ? cell + gap : gap + cell;
  };
  return rows.map((row) => row.map(aligned).join('  ').trimEnd()).join('\n');
}
