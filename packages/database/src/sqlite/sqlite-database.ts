import { closeSync, existsSync, openSync, realpathSync, rmSync, statSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import type { Currency } from '@lek/domain';
import type Sqlite from 'better-sqlite3';
import type { Database } from '../database.ts';
import { ensureFolder } from '../folders.ts';
import { insertLedgerRow, migrationsFrom, noLedger, notALedger, usableVersion } from '../migrations.ts';
import type { Format, Migration } from '../migrations.ts';
import { APPLICATION_ID, hasCode, patiently, SIDE_FILES, withConnection } from './connections.ts';

function withFile<Result>(path: string, work: (file: Sqlite.Database) => Result): Promise<Result> {
  if (!statSync(path).isFile()) throw notALedger(path);
  return patiently(() => withConnection(path, work));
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
  file.pragma('fullfsync = on');
  // A table is rebuilt by dropping it, which would otherwise delete the rows that refer to it.
  file.pragma('foreign_keys = off');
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
  ensureFolder(dirname(path));
  closeSync(openSync(path, 'a', 0o600));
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
      const version = usableVersion(await withFile(path, formatOf), path, create, migrations.length);
      if (version > 0 && version < migrations.length) {
        // A file that cannot be upgraded needs no backup first.
        await withFile(path, (file) => file.exec(`begin immediate; pragma user_version = ${version}; rollback`));
        await beforeUpgrade?.();
      }
      const created =
        version < migrations.length && (await withFile(path, (file) => migrate(file, migrations, create)));
      return { connection, created };
    },

    async analyze() {
      await withFile(path, (file) => file.exec('analyze'));
    },

    async remove(options) {
      if (!existsSync(path)) return;
      const keep = await withFile(path, (file) => {
        const format = formatOf(file);
        if (format === 'foreign') throw notALedger(path);
        return (
          options?.onlyIfUnwritten && format > 0 && file.prepare('select revision from ledger').pluck().get() !== 0
        );
      });
      if (!keep) for (const suffix of ['', ...SIDE_FILES]) rmSync(path + suffix, { force: true });
    },
  };
}
