import type { HostClient, LedgerClient } from '@lek/contract';

export interface Connection {
  readonly ledger: LedgerClient;
  /** Null through a family server, where the ledger is not the user's to choose. */
  readonly host: HostClient | null;
}
