import type { Currency } from '@lek/domain';
import type { Client } from 'pg';
import type { Database } from '../database.ts';
import { describeLocation } from '../location.ts';
import { insertLedgerRow, migrationsFrom, notALedger, usableVersion } from '../migrations.ts';
import type { Format, Migration } from '../migrations.ts';
import { tableNames } from '../tables.ts';
import { connectedClient } from './clients.ts';
import { prepareNamedSchema } from './named-schema.ts';

const MIGRATION_LOCK = 0x4c454b31;

/** Ending the session rolls back whatever `work` has not committed. */
async function withClient<Result>(url: string, work: (client: Client) => Promise<Result>): Promise<Result> {
  const client = await connectedClient(url);
  try {
    return await work(client);
  } finally {
    await client.end();
  }
}

async function formatOf(client: Client): Promise<Format> {
  const { rows: tables } = await client.query<{ name: string }>(
    `select relname as name from pg_class c
     where relnamespace = (select oid from pg_namespace where nspname = current_schema())
       and relkind in ('r', 'p', 'v', 'm')
       and not exists (select from pg_depend where objid = c.oid and deptype = 'e')`,
  );
  if (!tables.some(({ name }) => name === 'lek_format')) return tables.length === 0 ? 0 : 'foreign';
  const { rows } = await client.query<{ version: number }>('select version from lek_format');
  return rows[0]?.version ?? 'foreign';
}

/** Returns whether it made the ledger. */
async function migrate(
  client: Client,
  migrations: readonly Migration[],
  versionNow: () => Promise<number>,
  create?: Currency,
): Promise<boolean> {
  await client.query(`begin; select pg_advisory_xact_lock(${MIGRATION_LOCK})`);
  // Asked again under the lock, as another process may have got there first.
  const version = await versionNow();
  await client.query(migrationsFrom(version, 'postgres', migrations));
  if (version === 0) {
    await client.query('create table lek_format (version integer not null); insert into lek_format values (0)');
    await client.query(insertLedgerRow('$1'), [create]);
  }
  await client.query(`update lek_format set version = ${migrations.length}; commit`);
  return version === 0;
}

export function postgresDatabase(url: string, migrations: readonly Migration[]): Database {
  const place = describeLocation(url);
  return {
    prepare: (create, beforeUpgrade) =>
      withClient(url, async (client) => {
        await prepareNamedSchema(client, url, create !== undefined);
        const versionNow = async (): Promise<number> =>
          usableVersion(await formatOf(client), place, create, migrations.length);
        const version = await versionNow();
        if (version > 0 && version < migrations.length) await beforeUpgrade?.();
        const created = version < migrations.length && (await migrate(client, migrations, versionNow, create));
        const { rows } = await client.query<{ schema: string }>('select current_schema() as schema');
        return { connection: { dialect: 'postgres', url, schema: rows[0]?.schema ?? 'public' }, created };
      }),

    async analyze() {
      await withClient(url, (client) => client.query(`analyze ${tableNames().join(', ')}`));
    },

    remove: (options) =>
      withClient(url, async (client) => {
        await client.query(`begin; select pg_advisory_xact_lock(${MIGRATION_LOCK})`);
        const format = await formatOf(client);
        if (format === 'foreign') throw notALedger(place);
        if (format === 0) return;
        if (options?.onlyIfUnwritten) {
          const { rows } = await client.query<{ revision: number }>('select revision from ledger for update');
          if (rows[0]?.revision !== 0) return;
        }
        await client.query(
          `drop table if exists lek_format, ${tableNames().join(', ')} cascade; drop function announce_write; commit`,
        );
      }),
  };
}
