import { Socket } from 'node:net';
import { refusal } from '@lek/domain';
import { Client, type ClientBase } from 'pg';
import { describeLocation } from '../location.ts';
import { clientConfig } from './settings.ts';

/** After this long without an answer to a statement, the server is asked whether it is still at work. */
export const MAX_SILENCE_MS = 7000;
export const MAX_PROBE_MS = 3000;
export const MAX_LOCK_WAIT_MS = 10_000;

// Not start-up parameters, which a pooler such as PgBouncer refuses. With the keepalives, the server frees the locks of
// a client that has been cut off in half a minute, and not in two hours.
const SESSION_SETTINGS = `set lock_timeout = ${MAX_LOCK_WAIT_MS};
  set tcp_keepalives_idle = 15; set tcp_keepalives_interval = 5; set tcp_keepalives_count = 3`;

// It names no process, because behind a pooler a client does not know its own.
const LONG_STATEMENTS = `select from pg_stat_activity
  where datname = current_database() and usename = session_user and state = 'active'
    and wait_event_type is distinct from 'Client' and query_start < now() - interval '${MAX_SILENCE_MS / 2} ms'`;

function newClient(url: string): Client {
  const config = clientConfig(url);
  let client: Client;
  try {
    client = new Client(config);
  } catch {
    // The parser's own error may quote the password.
    throw refusal('addressUnusable', { location: describeLocation(url) });
  }
  // A lost connection also fails the query in flight. Unheard, this event would end the process.
  return client.on('error', () => {});
}

async function isServerAtWork(url: string): Promise<boolean> {
  const probe = newClient(url);
  const hangUp = (): void => void probe.connection.stream.destroy();
  setTimeout(hangUp, MAX_PROBE_MS).unref();
  try {
    await probe.connect();
    return (await probe.query(LONG_STATEMENTS)).rows.length > 0;
  } catch {
    return false;
  } finally {
    void probe.end();
  }
}

/**
 * A fixed time for each statement would cut a large ledger's work short. So a statement may take as long as the server
 * is seen to work on it, and its connection is ended once it is not. That rolls back whatever was not committed.
 */
export async function setDeadlines(client: ClientBase, url: string): Promise<void> {
  const socket = client instanceof Client && client.connection.stream;
  if (!(socket instanceof Socket)) throw new Error('The driver has given no socket to watch.');
  const onSilence = async (): Promise<void> => {
    if (socket.writableEnded) return void socket.destroy();
    if (Reflect.get(client, 'readyForQuery') === true) return;
    const { bytesRead } = socket;
    if ((await isServerAtWork(url)) || socket.bytesRead !== bytesRead) socket.setTimeout(MAX_SILENCE_MS);
    else socket.destroy();
  };
  socket.setTimeout(MAX_SILENCE_MS).on('timeout', () => void onSilence());
  client.on('error', () => {});
  await client.query(SESSION_SETTINGS);
}

/** A connection outside any ORM's pool, with the same deadlines. */
export async function connectedClient(url: string): Promise<Client> {
  const client = newClient(url);
  try {
    await client.connect();
    await setDeadlines(client, url);
    return client;
  } catch (error) {
    client.connection.stream.destroy();
    throw error;
  }
}
