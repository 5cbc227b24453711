import { refusal } from '@lek/domain';
import { Client, DatabaseError } from 'pg';
import { describeLocation } from '../location.ts';
import { schemaOf, withoutSchema } from './schema-option.ts';
import { clientConfig } from './settings.ts';

/** Another process has just made the same schema. */
const ALREADY_MADE = ['42P06', '23505'];

/** The connection's schema, if it holds a ledger. */
async function ledgerSchemaOf(client: Client): Promise<string | undefined> {
  const { rows } = await client.query<{ schemaname: string }>(
    `select schemaname from pg_tables where schemaname = current_schema() and tablename = 'lek_format'`,
  );
  return rows[0]?.schemaname;
}

/** LEK 0.1 ignored `?schema=`, so a ledger that it made at this address is in the connection's default schema. */
async function refuseIfLedgerIsElsewhere(url: string, schema: string): Promise<void> {
  const client = new Client(clientConfig(withoutSchema(url))).on('error', () => {});
  const elsewhere = await client
    .connect()
    .then(() => ledgerSchemaOf(client))
    .finally(() => client.end());
  if (elsewhere === undefined || elsewhere === schema) return;
  throw refusal('ledgerInAnotherSchema', { location: describeLocation(url), schema, elsewhere });
}

/** For an address with `?schema=`: makes the schema for a new ledger, unless that would hide an old one. */
export async function prepareNamedSchema(client: Client, url: string, creating: boolean): Promise<void> {
  const schema = schemaOf(url);
  if (schema === undefined || (await ledgerSchemaOf(client)) !== undefined) return;
  await refuseIfLedgerIsElsewhere(url, schema);
  if (!creating) return;
  // `if not exists` would need the right to create schemas even where there is nothing to create.
  if ((await client.query('select from pg_namespace where nspname = $1', [schema])).rowCount) return;
  await client.query(`create schema ${client.escapeIdentifier(schema)}`).catch((error: unknown) => {
    if (!(error instanceof DatabaseError && ALREADY_MADE.includes(error.code ?? ''))) throw error;
  });
}
