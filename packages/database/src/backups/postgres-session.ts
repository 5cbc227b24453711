import type { Client } from 'pg';
import { connectedClient } from '../postgres/clients.ts';
import { batchSizeFor, orphanFault, type Session, type TableRow, type Value } from './session.ts';

const FOREIGN_KEYS = `
  select conrelid::regclass::text as child, confrelid::regclass::text as parent,
    (select quote_ident(attname) from pg_attribute where attrelid = conrelid and attnum = conkey[1]) as child_key,
    (select quote_ident(attname) from pg_attribute where attrelid = confrelid and attnum = confkey[1]) as parent_key
  from pg_constraint where contype = 'f' and connamespace = quote_ident(current_schema())::regnamespace`;

const BYTEA = 17;

function asJson(rows: readonly TableRow[]): string {
  const plain = (value: Value): unknown =>
    value instanceof Uint8Array ? `\\x${Buffer.from(value).toString('hex')}` : value;
  return JSON.stringify(
    rows.map((row) => Object.fromEntries(Object.entries(row).map(([name, value]) => [name, plain(value)]))),
  );
}

export class PostgresSession implements Session {
  readonly #client: Client;

  private constructor(client: Client) {
    this.#client = client;
  }

  static async open(url: string): Promise<PostgresSession> {
    return new PostgresSession(await connectedClient(url));
  }

  async query(sql: string, values: readonly Value[] = []): Promise<TableRow[]> {
    let place = 0;
    const numbered = sql.replaceAll('?', () => `$${++place}`);
    return (await this.#client.query<TableRow>(numbered, [...values])).rows;
  }

  async begin(to: 'read' | 'write'): Promise<void> {
    await this.#client.query(
      to === 'read' ? 'begin isolation level repeatable read read only' : 'begin; select from ledger for update',
    );
  }

  async formatVersion(): Promise<number> {
    return Number((await this.query('select version from lek_format'))[0]?.version);
  }

  /** Names can be changed and addresses differ, but a database and a table keep their numbers. */
  async home(): Promise<string> {
    const [row] = await this.query(
      `select oid, 'ledger'::regclass::oid as ledger from pg_database where datname = current_database()`,
    );
    return `postgres:${Number(row?.oid)}:${Number(row?.ledger)}`;
  }

  async *batchesOf(table: string): AsyncGenerator<TableRow[]> {
    const { fields } = await this.#client.query(`select * from ${table} limit 0`);
    const size = batchSizeFor(fields.some(({ dataTypeID }) => dataTypeID === BYTEA));
    await this.query(`declare whole_table no scroll cursor for select * from ${table}`);
    for (let rows; (rows = await this.query(`fetch ${size} from whole_table`)).length > 0;) yield rows;
    await this.query('close whole_table');
  }

  /** One parameter holds the batch, and PostgreSQL turns each value into its column's type. */
  async insert(table: string, rows: readonly TableRow[]): Promise<void> {
    await this.query(`insert into ${table} select * from json_populate_recordset(null::${table}, ?)`, [asJson(rows)]);
  }

  /** PostgreSQL checks each page as it is read. Foreign keys can still be broken by a careless manual restore. */
  async faults(): Promise<string[]> {
    const faults: string[] = [];
    const keys =
      await this.#client.query<Record<'child' | 'parent' | 'child_key' | 'parent_key', string>>(FOREIGN_KEYS);
    for (const { child, parent, child_key, parent_key } of keys.rows) {
      const [found] = await this.query(
        `select count(*) from ${child} c
         where c.${child_key} is not null and not exists (select from ${parent} p where p.${parent_key} = c.${child_key})`,
      );
      if (Number(found?.count) > 0) faults.push(orphanFault(child, parent, Number(found?.count)));
    }
    return faults;
  }

  close(): Promise<void> {
    return this.#client.end();
  }
}
