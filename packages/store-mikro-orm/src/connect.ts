import { configureSqlite, poolConfig, type StoreOptions } from '@lek/database';
import type { LedgerStore } from '@lek/service/store';
import { isRaw, MikroORM } from '@mikro-orm/core';
import type { AbstractSqlDriver } from '@mikro-orm/sql';
import type { Pool, PoolClient } from 'pg';
import { ENTITIES } from './mapping.ts';
import { storeOver } from './store.ts';

/**
 * A transaction whose BEGIN or ROLLBACK fails never gives its connection back, so ten such failures would empty the
 * pool for good. No error is expected of the server, so a connection that has met one is simply ended.
 */
function releaseLostConnections(pool: Pool): void {
  const inUse = new WeakSet<PoolClient>();
  pool.on('acquire', (client) => inUse.add(client));
  pool.on('release', (_error, client) => inUse.delete(client));
  pool.on('connect', (client) => {
    client.connection.once('errorMessage', () => void client.end());
    client.once('end', () => {
      if (!inUse.has(client)) return;
      client.release(true);
      client.release = () => {};
    });
  });
}

/** A raw fragment travels as a value, but is part of the statement. */
function withFragments(sql: string, values: readonly unknown[]): string {
  const pending = values.values();
  return sql.replaceAll('?', () => {
    const { value } = pending.next();
    return isRaw(value) ? value.sql : '?';
  });
}

// #region connect
export async function connect({ connection, onSql }: StoreOptions): Promise<LedgerStore> {
  const shared = {
    entities: ENTITIES,
    ensureDatabase: false,
    // Its warnings would go to standard output. Each comes with an error that is thrown as well.
    logger: () => {},
    // The logger sees a statement with its values written in. This hook sees it before that.
    onQuery: (sql: string, values: readonly unknown[]) => {
      onSql?.(withFragments(sql, values));
      return sql;
    },
  };

  if (connection.dialect === 'postgres') {
    const { PostgreSqlDriver: driver } = await import('@mikro-orm/postgresql');
    const orm = new MikroORM<AbstractSqlDriver>({
      ...shared,
      driver,
      dbName: 'named in the URL',
      driverOptions: { ...poolConfig(connection.url), onPoolCreated: releaseLostConnections },
    });
    return storeOver(orm, connection.dialect);
  }

  const { SqliteDriver: driver } = await import('@mikro-orm/sqlite');
  const orm = new MikroORM<AbstractSqlDriver>({
    ...shared,
    driver,
    dbName: connection.path,
    driverOptions: { fileMustExist: true },
  });
  await configureSqlite(
    (sql) => orm.em.execute(sql),
    () => orm.close(),
  );
  return storeOver(orm, connection.dialect);
}
// #endregion
