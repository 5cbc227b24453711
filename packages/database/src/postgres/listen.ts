import { setTimeout as sleep } from 'node:timers/promises';
import { WRITE_CHANNEL } from '../schema/notices.ts';
import { connectedClient } from './clients.ts';

const RECONNECT_MS = 1000;
/** A connection that only listens cannot tell a quiet ledger from a dead line, so it asks something this often. */
const HEARTBEAT_MS = 5000;

async function listenUntilLost(url: string, listener: () => void, stopped: AbortSignal): Promise<void> {
  const client = await connectedClient(url);
  const lost = new AbortController();
  client.on('notification', listener).once('end', () => lost.abort());
  try {
    await client.query(`listen ${WRITE_CHANNEL}`);
    // Anything may have been written while nobody was listening.
    if (!stopped.aborted) listener();
    for (const signal = AbortSignal.any([stopped, lost.signal]); ; await client.query('select')) {
      await sleep(HEARTBEAT_MS, undefined, { signal });
    }
  } finally {
    void client.end();
  }
}

/** Calls `listener` when any connection may have written, until the returned function is called. */
export function listenForWrites(url: string, listener: () => void): () => void {
  const stopping = new AbortController();
  const keepListening = async (): Promise<void> => {
    while (!stopping.signal.aborted) {
      await listenUntilLost(url, listener, stopping.signal).catch(() => sleep(RECONNECT_MS, undefined, { ref: false }));
    }
  };
  void keepListening();
  return () => stopping.abort();
}
