import type { Database } from './database.ts';
import { dialectOf } from './location.ts';
import { MIGRATIONS, type Migration } from './migrations.ts';

/** Loads only the driver that this location needs. */
export async function databaseAt(location: string, migrations: readonly Migration[] = MIGRATIONS): Promise<Database> {
  return dialectOf(location) === 'sqlite'
    ? (await import('./sqlite/sqlite-database.ts')).sqliteDatabase(location, migrations)
    : (await import('./postgres/postgres-database.ts')).postgresDatabase(location.trim(), migrations);
}
