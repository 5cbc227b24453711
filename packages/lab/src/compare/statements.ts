import type { Statement } from '@lek/contract';
import { format } from 'sql-formatter';

const MAX_STATEMENTS_SHOWN = 60;

const VALUE = String.raw`(?:\?|\$\d+|-?\d+|null|default|true|false)`;
const ROW = String.raw`\(${VALUE}(?:, ?${VALUE})*\)`;
const ROWS = new RegExp(`(${ROW})(?:, ?${ROW})+`, 'gi');
const LONG_LIST = new RegExp(String.raw`(?<=\bin ?\()${VALUE}, ?${VALUE}(?:, ?${VALUE}){4,}`, 'gi');

function shortened(sql: string): string {
  return sql
    .replaceAll(ROWS, (rows, first: string) => `${first} /* ${rows.split('(').length - 1} rows */`)
    .replaceAll(LONG_LIST, (values) => `${values.split(',', 2).join(',')} /* ${values.split(',').length} values */`);
}

/** Statements that differ only in numbers, such as the length of a list, are the same one. */
function shapeOf(sql: string): string {
  return sql.replaceAll(/-?\b\d+\b/g, '0');
}

function formatted(sql: string): string {
  const language = sql.includes('`') || !/\$\d/.test(sql) ? 'sqlite' : 'postgresql';
  try {
    // A line for each column would push the rest of a statement out of sight.
    return format(sql, { language, expressionWidth: 80 }).replaceAll(/,\n +/g, ', ');
  } catch {
    // The formatter does not know every statement, and the SQL is worth showing anyway.
    return sql;
  }
}

/** Statements for reading: long lists cut short, repeats counted, and laid out. */
export function readable(sent: readonly string[]): Statement[] {
  const statements: Statement[] = [];
  for (const sql of sent.map(shortened)) {
    const last = statements.at(-1);
    if (last && shapeOf(last.sql) === shapeOf(sql)) last.times += 1;
    else statements.push({ sql, times: 1 });
  }
  return statements.slice(0, MAX_STATEMENTS_SHOWN).map(({ sql, times }) => ({ sql: formatted(sql), times }));
}
