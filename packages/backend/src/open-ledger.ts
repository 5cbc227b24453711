import type { LedgerClient } from '@lek/contract';
import { ledgerRouter, OWNER, type Caller } from '@lek/service';
import { createRouterClient } from '@orpc/server';
import { openService, type OpenService, type OpenLedgerOptions } from './open-service.ts';

export type { OpenLedgerOptions };

export interface OpenLedger extends OpenService {
  /** Calls the service in this process, through the same checks as a call from a window. */
  client(caller?: Caller): LedgerClient;
}

export async function openLedger(options: OpenLedgerOptions): Promise<OpenLedger> {
  const service = await openService(options);
  return {
    ...service,
    client: (caller = OWNER) => createRouterClient(ledgerRouter, { context: { ledger: service.ledger, caller } }),
  };
}
