import type { PoolConfig } from 'pg';
import { clientConfig } from './settings.ts';

export const MAX_CONNECTIONS = 10;

/** The same settings for the pool of every ORM. */
export function poolConfig(url: string): PoolConfig {
  return {
    ...clientConfig(url),
    max: MAX_CONNECTIONS,
    // oxlint-disable-next-line typescript/no-misused-promises -- The pool awaits it, though its types do not say so.
    onConnect: async (client) => (await import('./clients.ts')).setDeadlines(client, url),
  };
}
