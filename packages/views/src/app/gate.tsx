import type { Environment } from '@lek/presenters';
import type { ReactElement } from 'react';
import type { Connection } from './connection.ts';
import { LedgerWindow } from './ledger-window.tsx';

/** Decides what the window shows. Give `LedgerWindow` a new `key` when the ledger is switched, for a fresh session. */
export function Gate({ connection, environment }: { connection: Connection; environment: Environment }): ReactElement {
  return <LedgerWindow connection={connection} environment={environment} />;
}
