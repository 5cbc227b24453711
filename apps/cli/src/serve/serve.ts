import { existsSync, readFileSync } from 'node:fs';
import { setFlagsFromString } from 'node:v8';
import { openLedger, withBackgroundWork, type OpenLedger } from '@lek/backend';
import { refuseIfDamaged, refuseIfKeptAsBackup } from '@lek/backend/backups';
import { servedTesting } from '@lek/host/served-testing';
import { isTestingLedger, placesOf } from '@lek/host/settings';
import type { Halt } from '@lek/contract';
import { refusal } from '@lek/domain';
import { failureLog, serveFamily } from '@lek/server';
import type { LedgerOptions } from '../ledger-options.ts';
import { askedToStop, print, say } from '../terminal.ts';
import { offeringBackup } from '../with-ledger.ts';

export interface ServeFlags {
  readonly host: string;
  readonly port: number;
  readonly tlsCert?: string;
  readonly tlsKey?: string;
  readonly behindProxy?: string;
}

/** From SIGTERM, for requests to finish and the ledger to close. */
export const MAX_SERVER_EXIT_MS = 29_000;

function exitOverdue(): never {
  say('The database did not let go in time, so LEK stopped waiting. What was saved is kept.');
  process.exit(1);
}

async function openToServe(options: LedgerOptions, log: (what: string, error: unknown) => void): Promise<OpenLedger> {
  if (isTestingLedger(options.location, placesOf()) && !existsSync(options.location)) {
    throw refusal('noTestingLedger');
  }
  await refuseIfKeptAsBackup(options.location);
  await refuseIfDamaged(options.location, Infinity);
  const onHalt = ({ message, messageData }: Halt): void =>
    log('saving has stopped', refusal('fileLost', { why: messageData ?? message }));
  const opened = await openLedger({ ...options, onHalt });
  const newer = await (await opened.ledger.backups()).newerThanLedger().catch(() => undefined);
  if (newer) say(`The backup ${newer.path} has changes that this ledger lacks. It may be an older copy.`);
  return opened;
}

export async function serve(
  options: LedgerOptions,
  { host, port, tlsCert, tlsKey, behindProxy }: ServeFlags,
): Promise<void> {
  // On a machine with memory to spare, V8 would grow its space for new objects to over 100 MB.
  setFlagsFromString('--semi-space-growth-factor=1');
  const tls = tlsCert && tlsKey ? { cert: readFileSync(tlsCert), key: readFileSync(tlsKey) } : undefined;
  const onFailure = failureLog(process.stderr);
  const opened = await openToServe(options, onFailure).catch((error: unknown) => offeringBackup(error, options));
  const testing = servedTesting(opened, options.orm, placesOf());
  const ledger = withBackgroundWork(opened, { onFailure, dailyBackups: !testing });
  try {
    const server = await serveFamily(ledger, { host, port, tls, publicUrl: behindProxy, log: process.stderr, testing });
    const stopped = askedToStop();
    await print(server.url);
    await stopped;
    setTimeout(exitOverdue, MAX_SERVER_EXIT_MS).unref();
    await server.close();
  } finally {
    await ledger.close();
  }
}
