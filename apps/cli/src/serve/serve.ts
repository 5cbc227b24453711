import { readFileSync } from 'node:fs';
import { setFlagsFromString } from 'node:v8';
import { openLedger, withBackgroundWork } from '@lek/backend';
import { isTestingLedger, placesOf } from '@lek/backend/settings';
import { failureLog, serveFamily } from '@lek/server';
import type { LedgerOptions } from '../ledger-options.ts';
import { askedToStop, print } from '../terminal.ts';

export interface ServeFlags {
  readonly host: string;
  readonly port: number;
  readonly tlsCert?: string;
  readonly tlsKey?: string;
  readonly behindProxy?: string;
}

export async function serve(
  options: LedgerOptions,
  { host, port, tlsCert, tlsKey, behindProxy }: ServeFlags,
): Promise<void> {
  // On a machine with memory to spare, V8 would grow its space for new objects to over 100 MB.
  setFlagsFromString('--semi-space-growth-factor=1');
  const tls = tlsCert && tlsKey ? { cert: readFileSync(tlsCert), key: readFileSync(tlsKey) } : undefined;
  const ledger = withBackgroundWork(await openLedger(options), { onFailure: failureLog(process.stderr) });
  try {
    const testing = isTestingLedger(options.location, placesOf());
    const server = await serveFamily(ledger, { host, port, tls, publicUrl: behindProxy, log: process.stderr, testing });
    const stopped = askedToStop();
    await print(server.url);
    await stopped;
    await server.close();
  } finally {
    await ledger.close();
  }
}
