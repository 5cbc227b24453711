import { configureSqlite, poolConfig, type StoreOptions } from '@lek/database';
import type { LedgerStore } from '@lek/service/store';
import type Sqlite from 'better-sqlite3';
import type { PoolClient, QueryArrayResult } from 'pg';
import { camelCase, type Session, type Sql } from './sql.ts';
import { storeOver } from './store.ts';

const STATEMENTS_KEPT = 200;

/** Gives a driver's rows, which are arrays, the names and booleans that the service expects. */
function named<Row>(rows: readonly unknown[][], columns: readonly { name: string; type?: string | null }[]): Row[] {
  const fields = columns.map(({ name, type }, index) => ({ name: camelCase(name), index, isFlag: type === 'boolean' }));
  return rows.map((values) => {
    const row: Record<string, unknown> = {};
    for (const { name, index, isFlag } of fields) row[name] = isFlag ? values[index] === 1 : values[index];
    // oxlint-disable-next-line typescript/no-unsafe-type-assertion -- Without an ORM, a row's type is the caller's word.
    return row as Row;
  });
}

function sqliteSession(file: Sqlite.Database, onSql: StoreOptions['onSql']): Session {
  const prepared = new Map<string, Sqlite.Statement<unknown[], unknown[]>>();
  const prepare = ({ text }: Sql): Sqlite.Statement<unknown[], unknown[]> => {
    onSql?.(text);
    if (prepared.size >= STATEMENTS_KEPT) prepared.clear();
    const statement = prepared.get(text) ?? file.prepare(text);
    prepared.set(text, statement);
    return statement;
  };
  const bound = ({ values }: Sql): unknown[] =>
    values.map((value) => (typeof value === 'boolean' ? Number(value) : value));
  return {
    async all(query) {
      const statement = prepare(query);
      return named(statement.raw().all(bound(query)), statement.columns());
    },
    run: async (query) => prepare(query).run(bound(query)).changes,
  };
}

function postgresSession(client: PoolClient, onSql: StoreOptions['onSql']): Session {
  const send = ({ text, values }: Sql): Promise<QueryArrayResult> => {
    let count = 0;
    const numbered = text.replaceAll('?', () => `$${(count += 1)}`);
    onSql?.(numbered);
    return client.query({ text: numbered, values, rowMode: 'array' });
  };
  return {
    all: (query) => send(query).then(({ rows, fields }) => named(rows, fields)),
    run: async (query) => (await send(query)).rowCount ?? 0,
  };
}

/** The same store in plain SQL on the drivers, with the same settings. Only the comparison uses it. */
export async function connectBaseline({ connection, onSql }: StoreOptions): Promise<LedgerStore> {
  if (connection.dialect === 'postgres') {
    const { Pool } = await import('pg');
    const pool = new Pool(poolConfig(connection.url)).on('error', () => {});
    return storeOver({
      beginRead: 'begin isolation level repeatable read',
      async withSession(work) {
        const client = await pool.connect();
        return work(postgresSession(client, onSql)).finally(() => client.release());
      },
      close: () => pool.end(),
    });
  }

  const { default: Driver } = await import('better-sqlite3');
  const file = new Driver(connection.path, { fileMustExist: true });
  const close = async (): Promise<void> => {
    file.close();
  };
  await configureSqlite(async (text) => {
    const statement = file.prepare<[], object>(text);
    return statement.reader ? statement.all() : [statement.run()];
  }, close);
  const session = sqliteSession(file, onSql);
  return storeOver({ beginRead: 'begin', withSession: (work) => work(session), close });
}
