import { setFlagsFromString } from 'node:v8';
import { configureSqlite, poolConfig, type Connection, type StoreOptions } from '@lek/database';
import type { LedgerStore } from '@lek/service/store';
import type { PrismaClient } from '../generated/sqlite/client.ts';
import { storeOver } from './store.ts';

// #region connect
async function clientFor(connection: Connection, logs: boolean): Promise<PrismaClient<'query'>> {
  const log = logs ? [{ level: 'query', emit: 'event' } as const] : [];
  // Any other format makes Prisma capture a stack trace on every call, in case it fails.
  const shared = { log, errorFormat: 'minimal' } as const;

  if (connection.dialect === 'postgres') {
    const { PrismaPg } = await import('@prisma/adapter-pg');
    const { PrismaClient } = await import('../generated/postgres/client.ts');
    const client: unknown = new PrismaClient({
      adapter: new PrismaPg(poolConfig(connection.url), { schema: connection.schema }),
      ...shared,
    });
    // oxlint-disable-next-line typescript/no-unsafe-type-assertion -- One schema, but Prisma gives each client unrelated types.
    return client as PrismaClient<'query'>;
  }

  const { PrismaBetterSqlite3 } = await import('@prisma/adapter-better-sqlite3');
  const { PrismaClient } = await import('../generated/sqlite/client.ts');
  return new PrismaClient({
    adapter: new PrismaBetterSqlite3({ url: connection.path, fileMustExist: true }),
    ...shared,
  });
}

export async function connect({ connection, onSql }: StoreOptions): Promise<LedgerStore> {
  // Prisma compiles queries in WebAssembly. V8 would start to optimise that at once, and a short command would wait for it.
  setFlagsFromString('--wasm-tiering-budget=100000000');
  const client = await clientFor(connection, onSql !== undefined);
  if (onSql) client.$on('query', ({ query }) => onSql(query));
  if (connection.dialect === 'sqlite')
    await configureSqlite(
      (sql) => client.$queryRawUnsafe(sql),
      () => client.$disconnect(),
    );
  return storeOver(client, connection.dialect);
}
// #endregion
