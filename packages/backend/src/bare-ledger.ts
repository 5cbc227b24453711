import { Ledger, WriteSignal } from '@lek/service/bare';
import { openStore, type OpenStoreOptions } from './open-store.ts';

export { budgetReport, listDue, recordDue } from '@lek/service/bare';
export { checkLedger, createPost, summaryOf, type Books, type Ledger } from '@lek/service/bare';

export { describeLocation } from './open-store.ts';

export interface OpenLedgerOptions extends OpenStoreOptions {
  readonly nowMs?: () => number;
}

export interface BareLedger {
  readonly ledger: Ledger;
  readonly created: boolean;
  close(): Promise<void>;
  /** Closes it, and removes it again if opening created it and nothing has been written since. */
  discard(): Promise<void>;
}

/** A ledger without its RPC boundary, whose schemas take longer to load than most commands take to run. */
export async function openBareLedger({ nowMs = Date.now, ...options }: OpenLedgerOptions): Promise<BareLedger> {
  const { store, created, onForeignWrite, discard } = await openStore(options);
  const ledger = new Ledger({ store, nowMs, writes: new WriteSignal(onForeignWrite), actor: null });
  return { ledger, created, discard, close: () => store.close() };
}
