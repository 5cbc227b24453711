import { closeSync, openSync } from 'node:fs';
import { basename } from 'node:path';
import { refusal } from '@lek/domain';
import { dialectOf } from '../location.ts';
import { MIGRATIONS, migrationsFrom } from '../migrations.ts';
import { stampFormat } from '../sqlite/sqlite-database.ts';
import { tableNames } from '../tables.ts';
import type { Session, TableRow } from './session.ts';
import { withSession } from './with-session.ts';
import { SqliteSession } from './sqlite-session.ts';

/** Whoever is signed in to one server is not thereby signed in to a copy of its ledger. */
export const SIGN_IN_TABLES = ['sign_ins', 'failed_sign_ins'];
const PAGES_AT_ONCE = 2000;

export function stopIfCancelled(signal: AbortSignal | undefined): void {
  if (signal?.aborted) throw refusal('cancelled');
}

export async function copyTables(
  source: Session,
  target: Session,
  tables: readonly string[],
  { signal, change }: { signal?: AbortSignal; change?: (table: string, rows: TableRow[]) => TableRow[] },
): Promise<void> {
  for (const table of tables) {
    for await (const rows of source.batchesOf(table)) {
      stopIfCancelled(signal);
      await target.insert(table, change?.(table, rows) ?? rows);
    }
  }
}

async function copyRowByRow(source: Session, path: string, signal?: AbortSignal): Promise<void> {
  const version = await source.formatVersion();
  const copy = new SqliteSession(path);
  try {
    await copy.begin('write');
    copy.file.exec(migrationsFrom(0, 'sqlite', MIGRATIONS.slice(0, version)));
    stampFormat(copy.file, version);
    const tables = tableNames(version).filter((table) => !SIGN_IN_TABLES.includes(table));
    await copyTables(source, copy, tables, { signal });
    copy.file.exec('commit; analyze');
  } finally {
    await copy.close();
  }
}

/** Writes the ledger, as it is at one moment, into a new SQLite file. Others may go on writing meanwhile. */
export async function copyLedger(location: string, path: string, signal?: AbortSignal): Promise<void> {
  closeSync(openSync(path, 'wx', 0o600));
  await withSession(location, async (source) => {
    await source.begin('read');
    if (!(source instanceof SqliteSession)) return copyRowByRow(source, path, signal);
    const progress = (): number => {
      stopIfCancelled(signal);
      return PAGES_AT_ONCE;
    };
    await source.file.backup(path, { progress });
  });
}

/** What a backup has for its home: the name that it was made under, which a copy of it does not have. */
export function backupHome(path: string): string {
  return `backup:${basename(path)}`;
}

/** Makes a copy stand alone: with no log beside it, it can be read from anywhere, and is told from a ledger in use. */
export function sealCopy(draft: string, path: string): Promise<void> {
  return withSession(draft, async (copy) => {
    await copy.query('pragma secure_delete = on');
    if ((await copy.formatVersion()) > 1) await copy.query('update ledger set home = ?', [backupHome(path)]);
    for (const table of SIGN_IN_TABLES) await copy.query(`delete from ${table}`);
    await copy.query('pragma journal_mode = delete');
  });
}

/** Makes a file a ledger, if it was a backup. */
export async function unseal(path: string): Promise<void> {
  await withSession(path, (file) => file.query('pragma journal_mode = wal'));
}

export function integrityFaults(location: string): Promise<string[]> {
  return withSession(location, (session) => session.faults());
}

/** The quick part of `integrityFaults`, for a file. */
export function isStructureSound(path: string): Promise<boolean> {
  return withSession(path, async (file) => (await file.query('pragma quick_check(1)'))[0]?.quick_check === 'ok');
}

/** Rebuilds the search index from the transactions. PostgreSQL's is an ordinary index, which it keeps itself. */
export async function rebuildSearchIndex(location: string): Promise<void> {
  if (dialectOf(location) !== 'sqlite') return;
  await withSession(location, (session) => session.query(`insert into trigrams (trigrams) values ('rebuild')`));
}
