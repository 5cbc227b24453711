import { refusal } from '@lek/domain';
import { describeLocation } from '../location.ts';

/** As Prisma, JDBC and other drivers spell it. `pg` ignores them all. */
const SCHEMA_KEY = /^(schema|current_?schema|search_?path)$/i;
/** PostgreSQL would cut a longer name short without a word. */
const NAME_BYTES = 63;

function partsOf(url: string): { base: string; pairs: string[] } {
  const [, base = url, query] = /^([^?]*)\?([^#]*)/s.exec(url) ?? [];
  return { base, pairs: query?.split('&') ?? [] };
}

function decoded(pair: string): [string, string] {
  return [...new URLSearchParams(pair)][0] ?? ['', ''];
}

function valuesOf(url: string, key: RegExp): string[] {
  const pairs = partsOf(url).pairs.map(decoded);
  return pairs.flatMap(([name, value]) => (key.test(name) && value !== '' ? value : []));
}

/** It goes by text, so that the rest reaches `pg` as it was typed. */
function without(url: string, key: RegExp): string {
  const { base, pairs } = partsOf(url);
  const kept = pairs.filter((pair) => !key.test(decoded(pair)[0]));
  return kept.length > 0 ? `${base}?${kept.join('&')}` : base;
}

export function withoutSchema(url: string): string {
  return without(url, SCHEMA_KEY);
}

/** The schema that `?schema=` names, if any. Its case counts, as it does for Prisma. */
export function schemaOf(url: string): string | undefined {
  const [schema, other] = new Set(valuesOf(url, SCHEMA_KEY));
  if (schema === undefined) return undefined;
  if (other !== undefined) throw refusal('severalSchemas', { location: describeLocation(url) });
  if (!/^(?!pg_)[\p{L}\p{N}_-]+$/u.test(schema) || Buffer.byteLength(schema) > NAME_BYTES) {
    throw refusal('schemaUnusable', { location: describeLocation(url), max: NAME_BYTES });
  }
  return schema;
}

/** What `pg` must be given for every connection to start in the address's schema. */
export function addressConfig(url: string): { connectionString: string; options?: string } {
  const schema = schemaOf(url);
  if (schema === undefined) return { connectionString: url };
  // Options in the address would replace these, so they are moved out of it.
  const own = valuesOf(url, /^options$/).at(-1) ?? process.env.PGOPTIONS ?? '';
  return {
    connectionString: without(withoutSchema(url), /^options$/),
    options: `${own} -c search_path="${schema}"`.trim(),
  };
}
