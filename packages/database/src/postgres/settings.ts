import type { PoolConfig } from 'pg';
import { addressConfig } from './schema-option.ts';

export const MAX_CONNECTIONS = 10;
export const MAX_CONNECT_WAIT_MS = 10_000;

/** The same settings for the pool of every ORM. */
export function poolConfig(url: string): PoolConfig {
  return {
    ...addressConfig(url),
    max: MAX_CONNECTIONS,
    connectionTimeoutMillis: MAX_CONNECT_WAIT_MS,
    keepAlive: true,
    fallback_application_name: 'lek',
    // oxlint-disable-next-line typescript/no-misused-promises -- The pool awaits it, though its types do not say so.
    onConnect: async (client) => (await import('./clients.ts')).setDeadlines(client, url),
  };
}
