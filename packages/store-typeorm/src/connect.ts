import { configureSqlite, poolConfig, type StoreOptions } from '@lek/database';
import type { LedgerStore } from '@lek/service/store';
import { DataSource, type Logger } from 'typeorm';
import { ENTITIES, SnakeCaseNaming } from './mapping.ts';
import { storeOver } from './store.ts';

function loggerFor(onSql: StoreOptions['onSql']): Logger {
  const ignore = (): void => {};
  return {
    logQuery: (sql) => onSql?.(sql),
    logQueryError: ignore,
    logQuerySlow: ignore,
    logSchemaBuild: ignore,
    logMigration: ignore,
    log: ignore,
  };
}

// #region connect
export async function connect({ connection, onSql }: StoreOptions): Promise<LedgerStore> {
  const shared = { entities: ENTITIES, namingStrategy: new SnakeCaseNaming(), logger: loggerFor(onSql) };

  // The driver is handed over, because TypeORM would otherwise `require` it by a name that no bundler can follow.
  if (connection.dialect === 'postgres') {
    const { default: driver } = await import('pg');
    const source = new DataSource({
      ...shared,
      type: 'postgres',
      driver,
      extra: poolConfig(connection.url),
      installExtensions: false,
    });
    return storeOver(await source.initialize(), connection.dialect);
  }

  const { default: driver } = await import('better-sqlite3');
  const source = new DataSource({
    ...shared,
    type: 'better-sqlite3',
    driver,
    database: connection.path,
    fileMustExist: true,
    // A bulk insert has its numbers written in, so it is large and never comes again.
    statementCacheSize: 30,
  });
  // The folder is there, and TypeORM's way of making sure fails for the root of a drive on Windows.
  Object.assign(source.driver, { createDatabaseDirectory: async () => {} });
  await source.initialize();
  await configureSqlite(
    (sql) => source.query(sql),
    () => source.destroy(),
  );
  return storeOver(source, connection.dialect);
}
// #endregion
