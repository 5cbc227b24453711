import { randomBytes } from 'node:crypto';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { describeLocation, dialectOf, explainingOutages, poolConfig, withoutSchema } from '@lek/database';
import { refusal } from '@lek/domain';

/** Somewhere for ledgers that are thrown away, apart from anything that was already there. */
export interface ScratchSpace {
  readonly database: string;
  readonly durability: string;
  file(name: string): string;
  /** A place with no ledger in it yet. */
  newLocation(): Promise<string>;
  remove(): Promise<void>;
}

async function sqliteVersion(): Promise<string> {
  const { default: Sqlite } = await import('better-sqlite3');
  const file = new Sqlite(':memory:');
  const version = String(file.prepare('select sqlite_version()').pluck().get());
  file.close();
  return version;
}

async function inFolder(): Promise<ScratchSpace> {
  const database = `SQLite ${await sqliteVersion()}`;
  const folder = await mkdtemp(join(tmpdir(), 'lek-compare-'));
  let count = 0;
  return {
    database,
    durability: 'WAL, synchronous = FULL',
    file: (name) => join(folder, name),
    newLocation: async () => join(folder, `${(count += 1)}.lek`),
    remove: () => rm(folder, { recursive: true, force: true }),
  };
}

/** Each ledger gets a schema of its own, so one that the database already holds is never seen. */
async function inSchemas(url: string): Promise<ScratchSpace> {
  if (dialectOf(url) !== 'postgres' || !URL.canParse(url))
    throw refusal('notAPostgresAddress', { location: describeLocation(url) });
  const { Client } = await import('pg');
  const query = (sql: string): Promise<Record<string, string>[]> =>
    explainingOutages(url, async () => {
      const client = new Client(poolConfig(url)).on('error', () => {});
      try {
        await client.connect();
        return (await client.query<Record<string, string>>(sql)).rows;
      } finally {
        await client.end();
      }
    });

  const [server] = await query(
    `select current_setting('server_version') as version, current_setting('fsync') as fsync, current_setting('synchronous_commit') as commit`,
  );
  const files = await inFolder();
  const prefix = `lek_compare_${randomBytes(4).toString('hex')}`;
  const schemas: string[] = [];
  return {
    database: `PostgreSQL ${server?.version}`,
    durability: `fsync = ${server?.fsync}, synchronous_commit = ${server?.commit}`,
    file: files.file,
    async newLocation() {
      const schema = `${prefix}_${schemas.length}`;
      await query(`create schema ${schema}`);
      schemas.push(schema);
      const location = new URL(url);
      const options = location.searchParams.get('options') ?? '';
      location.searchParams.set('options', `${options} -c search_path=${schema}`.trim());
      return location.href;
    },
    async remove() {
      await files.remove();
      // One at a time, as dropping a table takes a lock and a transaction may hold only so many.
      for (const schema of schemas.toReversed()) await query(`drop schema ${schema} cascade`);
    },
  };
}

export function scratchSpace(postgresUrl?: string): Promise<ScratchSpace> {
  return postgresUrl === undefined ? inFolder() : inSchemas(withoutSchema(postgresUrl.trim()));
}
