import type { LedgerClient } from '@lek/contract';
import { ledgerRouter, OWNER, type Caller } from '@lek/service';
import { createRouterClient } from '@orpc/server';
import { openBareLedger, type BareLedger, type OpenLedgerOptions } from './bare-ledger.ts';

export { checkAccess, ledgerRouter, OWNER, type CallContext, type Caller, type Ledger } from '@lek/service';
export type { OpenLedgerOptions };

export interface OpenLedger extends BareLedger {
  /** Calls the service in this process, through the same checks as a call from a window. */
  client(caller?: Caller): LedgerClient;
}

export async function openLedger(options: OpenLedgerOptions): Promise<OpenLedger> {
  const bare = await openBareLedger(options);
  return {
    ...bare,
    client: (caller = OWNER) => createRouterClient(ledgerRouter, { context: { ledger: bare.ledger, caller } }),
  };
}
