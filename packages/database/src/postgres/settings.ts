import type { ClientConfig } from 'pg';
import { addressConfig } from './schema-option.ts';

export const MAX_CONNECT_WAIT_MS = 10_000;

export function clientConfig(url: string): ClientConfig {
  return {
    ...addressConfig(url),
    connectionTimeoutMillis: MAX_CONNECT_WAIT_MS,
    keepAlive: true,
    fallback_application_name: 'lek',
  };
}
