import { realpathSync } from 'node:fs';
import { setImmediate as yieldToOthers } from 'node:timers/promises';
import type Sqlite from 'better-sqlite3';
import { connectTo, hasCode, patiently } from '../sqlite/connections.ts';
import { tableNames } from '../tables.ts';
import { batchSizeFor, orphanFault, type Session, type TableRow, type Value } from './session.ts';

function bindable(value: Value): Exclude<Value, boolean> {
  return typeof value === 'boolean' ? Number(value) : value;
}

function searchIndexFaults(file: Sqlite.Database): string[] {
  try {
    file.exec(`insert into trigrams (trigrams, rank) values ('integrity-check', 1)`);
    return [];
  } catch (error) {
    // The check counts as a write, so a read-only ledger goes without it.
    if (hasCode(error, 'SQLITE_READONLY')) return [];
    if (hasCode(error, 'SQLITE_CORRUPT')) return ['the search index does not match the transactions'];
    throw error;
  }
}

export class SqliteSession implements Session {
  readonly file: Sqlite.Database;

  constructor(path: string) {
    this.file = connectTo(path);
  }

  async query(sql: string, values: readonly Value[] = []): Promise<TableRow[]> {
    await yieldToOthers();
    return patiently(() => {
      const statement = this.file.prepare<unknown[], TableRow>(sql);
      if (statement.reader) return statement.all(...values.map(bindable));
      statement.run(...values.map(bindable));
      return [];
    });
  }

  async begin(to: 'read' | 'write'): Promise<void> {
    const steps =
      to === 'write'
        ? ['pragma synchronous = full', 'pragma fullfsync = on', 'begin immediate']
        : ['begin', 'select 1 from ledger'];
    for (const step of steps) await this.query(step);
  }

  async formatVersion(): Promise<number> {
    return Number((await this.query('pragma user_version'))[0]?.user_version);
  }

  async home(): Promise<string> {
    return realpathSync(this.file.name);
  }

  async *batchesOf(table: string): AsyncGenerator<TableRow[]> {
    const statement = this.file.prepare<[], TableRow>(`select * from ${table}`);
    const size = batchSizeFor(statement.columns().some(({ type }) => type?.toLowerCase() === 'blob'));
    let batch: TableRow[] = [];
    for (const row of statement.iterate()) {
      if (batch.push(row) < size) continue;
      yield batch;
      batch = [];
    }
    if (batch.length > 0) yield batch;
  }

  async insert(table: string, rows: readonly TableRow[]): Promise<void> {
    const columns = Object.keys(rows[0] ?? {});
    const statement = this.file.prepare(
      `insert into ${table} ("${columns.join('", "')}") values (${columns.map(() => '?').join(', ')})`,
    );
    for (const row of rows) statement.run(...Object.values(row).map(bindable));
    await yieldToOthers();
  }

  async faults(): Promise<string[]> {
    const faults = new Set<string>();
    const tables = tableNames(await this.formatVersion());
    const present = await this.query(`select name from sqlite_schema where type = 'table'`);
    const missing = tables.filter((table) => !present.some(({ name }) => name === table));
    if (missing.length > 0) return missing.map((table) => `the table ${table} is missing`);

    // Table by table, so that a window stays alive. The quick check adds what belongs to no table.
    for (const check of ['quick_check', ...tables.map((table) => `integrity_check(${table})`)]) {
      for (const row of await this.query(`pragma ${check}`)) faults.add(Object.values(row).join());
    }
    faults.delete('ok');
    if (faults.size > 0) return [...faults];
    const orphans = await this.query(
      'select "table", parent, count(*) as count from pragma_foreign_key_check group by 1, 2',
    );
    return [
      ...orphans.map(({ table, parent, count }) => orphanFault(String(table), String(parent), Number(count))),
      ...(await patiently(() => searchIndexFaults(this.file))),
    ];
  }

  async close(): Promise<void> {
    this.file.close();
  }
}
