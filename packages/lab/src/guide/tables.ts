import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { databaseAt, tableNames } from '@lek/database';
import { currencyOf } from '@lek/domain';
import Sqlite from 'better-sqlite3';

interface Column {
  readonly name: string;
  readonly type: string;
  readonly notnull: number;
  readonly pk: number;
}

interface Reference {
  readonly parent: string;
  readonly column: string;
}

function tableLines(file: Sqlite.Database, table: string): string[] {
  const columns = file.prepare<[string], Column>('select * from pragma_table_info(?) order by cid').all(table);
  const references = file
    .prepare<[string], Reference>(
      'select "table" as parent, "from" as "column" from pragma_foreign_key_list(?) where seq = 0 order by 2',
    )
    .all(table);
  const referring = file.prepare<[string]>('select "from" from pragma_foreign_key_list(?)').pluck().all(table);
  const unique = file
    .prepare<[string]>(
      `select min(info.name) from pragma_index_list(?) list, pragma_index_info(list.name) info
       where list."unique" and not list.partial and list.origin <> 'pk' group by list.name having count(*) = 1`,
    )
    .pluck()
    .all(table);
  const key = columns.filter(({ pk }) => pk > 0).map(({ name }) => name);
  const optional = columns.filter(({ notnull, pk }) => !notnull && !pk).map(({ name }) => name);

  const fields = columns.map(({ name, type }) => {
    const marks = [key.includes(name) && 'PK', referring.includes(name) && 'FK', unique.includes(name) && 'UK'];
    const words = [type.toLowerCase(), name, marks.filter(Boolean).join(', '), optional.includes(name) && '"optional"'];
    return `    ${words.filter(Boolean).join(' ')}`;
  });
  const links = references.map(({ parent, column }) => {
    const isSingle = unique.includes(column) || key.join() === column;
    return `  ${parent} ${optional.includes(column) ? '|o' : '||'}--${isSingle ? 'o|' : 'o{'} ${table} : "${column}"`;
  });
  return [`  ${table} {`, ...fields, '  }', ...links];
}

/** In Mermaid, as read back from a new ledger that has been through every migration. */
export async function tablesDiagram(): Promise<string> {
  const folder = mkdtempSync(join(tmpdir(), 'lek-tables-'));
  try {
    const path = join(folder, 'empty.lek');
    await (await databaseAt(path)).prepare(currencyOf('USD'));
    const file = new Sqlite(path);
    try {
      const lines = tableNames().flatMap((table) => tableLines(file, table));
      return ['```mermaid', 'erDiagram', '  direction LR', ...lines, '```'].join('\n');
    } finally {
      file.close();
    }
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
