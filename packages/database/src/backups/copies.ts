import { closeSync, openSync } from 'node:fs';
import { resolve } from 'node:path';
import { dialectOf } from '../location.ts';
import { MIGRATIONS, migrationsFrom, tableNames } from '../migrations.ts';
import { stampFormat } from '../sqlite/sqlite-database.ts';
import type { Session } from './session.ts';
import { SqliteSession } from './sqlite-session.ts';

/** Whoever is signed in to one server is not thereby signed in to a copy of its ledger. */
const SIGN_IN_TABLES = ['sign_ins', 'failed_sign_ins'];
const PAGES_AT_ONCE = 2000;

async function withSession<Result>(location: string, work: (session: Session) => Promise<Result>): Promise<Result> {
  const session =
    dialectOf(location) === 'sqlite'
      ? new SqliteSession(resolve(location))
      : await (await import('./postgres-session.ts')).PostgresSession.open(location.trim());
  try {
    return await work(session);
  } finally {
    await session.close();
  }
}

async function copyTables(source: Session, target: Session, tables: readonly string[]): Promise<void> {
  for (const table of tables) {
    for await (const rows of source.batchesOf(table)) await target.insert(table, rows);
  }
}

async function copyRowByRow(source: Session, path: string): Promise<void> {
  const version = await source.formatVersion();
  const copy = new SqliteSession(path);
  try {
    await copy.begin('write');
    copy.file.exec(migrationsFrom(0, 'sqlite', MIGRATIONS.slice(0, version)));
    stampFormat(copy.file, version);
    await copyTables(
      source,
      copy,
      tableNames(version).filter((table) => !SIGN_IN_TABLES.includes(table)),
    );
    copy.file.exec('commit; analyze');
  } finally {
    await copy.close();
  }
}

/** Writes the ledger, as it is at one moment, into a new SQLite file. Others may go on writing meanwhile. */
export async function copyLedger(location: string, path: string): Promise<void> {
  closeSync(openSync(path, 'wx', 0o600));
  await withSession(location, async (source) => {
    await source.begin('read');
    if (source instanceof SqliteSession) await source.file.backup(path, { progress: () => PAGES_AT_ONCE });
    else await copyRowByRow(source, path);
  });
}

/** Makes a copy stand alone: with no log beside it, it can be read from anywhere, and is told from a ledger in use. */
export function sealCopy(path: string): Promise<void> {
  return withSession(path, async (copy) => {
    await copy.query('pragma secure_delete = on');
    for (const table of SIGN_IN_TABLES) await copy.query(`delete from ${table}`);
    await copy.query('pragma journal_mode = delete');
  });
}

export function integrityFaults(location: string): Promise<string[]> {
  return withSession(location, (session) => session.faults());
}

/** The quick part of `integrityFaults`, for a file. */
export function isStructureSound(path: string): Promise<boolean> {
  return withSession(path, async (file) => (await file.query('pragma quick_check(1)'))[0]?.quick_check === 'ok');
}

/** History's account of a restore. */
export interface RestoreEntry {
  readonly atMs: number;
  readonly actor: string | null;
  readonly label: string;
  readonly kinds: string;
}

/**
 * Replaces a ledger's contents with those of a copy in the same format, in one transaction. A server's users stay
 * as they are, so that a restore neither locks anyone out nor lets anyone back in; a ledger with none takes the copy's.
 */
export function replaceLedger(location: string, path: string, entry: RestoreEntry): Promise<void> {
  return withSession(path, (copy) =>
    withSession(location, async (ledger) => {
      await ledger.begin('write');
      const [old] = await ledger.query('update ledger set revision = revision + 1 returning revision, last_id');
      const [restored] = await copy.query('select * from ledger');
      if (!old || !restored) throw new Error('A ledger has lost its own row.');

      const users = await ledger.query('select id, participant_id from users');
      const kept = ['ledger', ...SIGN_IN_TABLES, ...(users.length > 0 ? ['users'] : [])];
      const tables = tableNames().filter((table) => !kept.includes(table));
      await ledger.query('update users set participant_id = null');
      for (const table of tables.toReversed()) await ledger.query(`delete from ${table}`);
      await copyTables(copy, ledger, tables);
      for (const { id = null, participant_id = null } of users) {
        await ledger.query(
          'update users set participant_id = (select id from participants where id = ?) where id = ?',
          [participant_id, id],
        );
      }

      // The revision only ever rises, which is how open windows learn of this, and no id is given out twice.
      const revision = Math.max(Number(old.revision), Number(restored.revision) + 1);
      const lastId = Math.max(Number(old.last_id), Number(restored.last_id));
      await ledger.query('update ledger set currency = ?, revision = ?, last_id = ?, last_transaction_id = ?', [
        String(restored.currency),
        revision,
        lastId,
        Number(restored.last_transaction_id),
      ]);
      const { atMs, actor, label, kinds } = entry;
      await ledger.insert('history_entries', [
        { revision, at_ms: atMs, actor, label, kinds, change_count: 0, complete: false },
      ]);
      await ledger.query('commit');
    }),
  );
}

/** Rebuilds the search index from the transactions. PostgreSQL's is an ordinary index, which it keeps itself. */
export async function rebuildSearchIndex(location: string): Promise<void> {
  if (dialectOf(location) !== 'sqlite') return;
  await withSession(location, (session) => session.query(`insert into trigrams (trigrams) values ('rebuild')`));
}
