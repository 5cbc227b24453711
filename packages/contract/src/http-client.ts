import { createORPCClient } from '@orpc/client';
import { RPCLink } from '@orpc/client/fetch';
import type { LedgerClient } from './contract.ts';
import type { HostClient } from './host.ts';

export type AppClient = {
  readonly ledger: LedgerClient;
  readonly host: HostClient;
};

/** Calls the app or the family server at `url`. Only the app has a `host`. */
export function httpClient(url: string | URL, token?: string): AppClient {
  const headers = token === undefined ? {} : { authorization: `Bearer ${token}` };
  return createORPCClient(new RPCLink({ url: new URL('rpc/v1', url), headers }));
}
