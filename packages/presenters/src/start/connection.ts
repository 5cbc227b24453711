import type { HostClient, LedgerClient, AuthClient } from '@lek/contract';

export interface Connection {
  readonly ledger: LedgerClient;
  /** Null through a family server, where the ledger is not the user's to choose. */
  readonly host: HostClient | null;
  /** How a browser signs in to the family server that served it. The app does that through its host. */
  readonly auth?: AuthClient;
}
