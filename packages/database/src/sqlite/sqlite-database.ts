import { closeSync, existsSync, mkdirSync, openSync, realpathSync, rmSync, statSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Currency } from '@lek/domain';
import Sqlite from 'better-sqlite3';
import type { Database } from '../database.ts';
import {
  insertLedgerRow,
  migrationsFrom,
  noLedger,
  notALedger,
  usableVersion,
  type Format,
  type Migration,
} from '../migrations.ts';
import { MAX_BUSY_WAIT_MS } from './settings.ts';

/** "LEK1", in the file's header. */
export const APPLICATION_ID = 0x4c454b31;
const POLL_MS = 500;
const RETRY_MS = 20;

function withFile<Result>(path: string, work: (file: Sqlite.Database) => Result): Result {
  if (!statSync(path).isFile()) throw notALedger(path);
  const file = new Sqlite(path, { fileMustExist: true, timeout: MAX_BUSY_WAIT_MS });
  try {
    return work(file);
  } finally {
    file.close();
  }
}

function hasCode(error: unknown, code: string): boolean {
  return error instanceof Sqlite.SqliteError && error.code === code;
}

function formatOf(file: Sqlite.Database): Format {
  try {
    const header = file
      .prepare<[], { application: number; version: number; objects: number }>(
        `select application_id as application, user_version as version, (select count(*) from sqlite_schema) as objects
         from pragma_application_id, pragma_user_version`,
      )
      .get();
    if (header?.application === APPLICATION_ID) return header.version;
    // SQLite takes a file of one byte for an empty database.
    return header?.application === 0 && header.objects === 0 && statSync(file.name).size !== 1 ? 0 : 'foreign';
  } catch (error) {
    if (hasCode(error, 'SQLITE_NOTADB')) return 'foreign';
    throw error;
  }
}

export function stampFormat(file: Sqlite.Database, version: number): void {
  file.pragma(`application_id = ${APPLICATION_ID}`);
  file.pragma(`user_version = ${version}`);
}

/** Returns whether it made the ledger. */
function migrate(file: Sqlite.Database, migrations: readonly Migration[], create: Currency | undefined): boolean {
  file.pragma('journal_mode = wal');
  file.pragma('synchronous = full');
  const migration = file.transaction(() => {
    // Asked again under the write lock, as another process may have got there first.
    const version = usableVersion(formatOf(file), file.name, create, migrations.length);
    file.exec(migrationsFrom(version, 'sqlite', migrations));
    stampFormat(file, migrations.length);
    if (version === 0) file.prepare(insertLedgerRow('?')).run(create);
    return version === 0;
  });
  return migration.immediate();
}

function createEmpty(path: string): void {
  mkdirSync(dirname(path), { recursive: true });
  closeSync(openSync(path, 'a', 0o600));
}

/** Turning on WAL ignores the busy timeout, so two processes that start together need this loop. */
async function patiently<Result>(path: string, work: (file: Sqlite.Database) => Result): Promise<Result> {
  for (const deadline = Date.now() + MAX_BUSY_WAIT_MS; ; await sleep(RETRY_MS)) {
    try {
      return withFile(path, work);
    } catch (error) {
      if (!hasCode(error, 'SQLITE_BUSY') || Date.now() > deadline) throw error;
    }
  }
}

export function sqliteDatabase(location: string, migrations: readonly Migration[]): Database {
  const path = resolve(location);
  return {
    async prepare(create, beforeUpgrade) {
      if (!existsSync(path)) {
        if (create === undefined) throw noLedger(path);
        createEmpty(path);
      }
      const connection = { dialect: 'sqlite', path: realpathSync(path) } as const;
      const version = usableVersion(await patiently(path, formatOf), path, create, migrations.length);
      if (version > 0 && version < migrations.length) await beforeUpgrade?.();
      const created =
        version < migrations.length && (await patiently(path, (file) => migrate(file, migrations, create)));
      return { connection, created };
    },

    async analyze() {
      withFile(path, (file) => file.exec('analyze'));
    },

    watch(listener) {
      const file = new Sqlite(path, { fileMustExist: true, timeout: 0 });
      const dataVersion = (): unknown => file.pragma('data_version', { simple: true });
      let seen: unknown;
      const poll = (): boolean => {
        const before = seen;
        try {
          seen = dataVersion();
        } catch {
          // Busy for a moment. The next poll will see the change.
        }
        return seen !== before;
      };
      poll();
      const timer = setInterval(() => poll() && listener(), POLL_MS).unref();
      return () => {
        clearInterval(timer);
        file.close();
      };
    },

    async remove(options) {
      if (!existsSync(path)) return;
      const keep = withFile(path, (file) => {
        const format = formatOf(file);
        if (format === 'foreign') throw notALedger(path);
        return (
          options?.onlyIfUnwritten && format > 0 && file.prepare('select revision from ledger').pluck().get() !== 0
        );
      });
      if (!keep) for (const suffix of ['', '-wal', '-shm']) rmSync(path + suffix, { force: true });
    },
  };
}
