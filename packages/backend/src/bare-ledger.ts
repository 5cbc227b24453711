import { Ledger, WriteSignal } from '@lek/service/bare';
import type { LedgerBackups } from './backups/ledger-backups.ts';
import { openStore, type OpenStoreOptions } from './open-store.ts';

export { budgetReport, listDue, recordDue } from '@lek/service/bare';
export { createPost, summaryOf, type Books, type Ledger } from '@lek/service/bare';

export { describeLocation } from './open-store.ts';

export interface OpenLedgerOptions extends Omit<OpenStoreOptions, 'beforeUpgrade'> {
  /** The folder for backups, if not the one in the settings. It is asked each time, as the user can choose another. */
  readonly backupRoot?: () => string;
  readonly nowMs?: () => number;
}

export interface BareLedger {
  readonly ledger: Ledger;
  readonly location: string;
  readonly created: boolean;
  close(): Promise<void>;
  /** Closes it, and removes it again if opening created it and nothing has been written since. */
  discard(): Promise<void>;
}

/** A ledger without its RPC boundary, whose schemas take longer to load than most commands take to run. */
export async function openBareLedger(options: OpenLedgerOptions): Promise<BareLedger> {
  let loading: Promise<LedgerBackups> | undefined;
  const backups = (): Promise<LedgerBackups> =>
    (loading ??= import('./backups/ledger-backups.ts').then(({ backupsOf }) => backupsOf(options)));
  const beforeUpgrade = async (): Promise<void> => (await backups()).createBeforeUpgrade();
  const { store, created, onForeignWrite, discard } = await openStore({ ...options, beforeUpgrade });
  const { nowMs = Date.now } = options;
  const ledger = new Ledger({ store, nowMs, backups, writes: new WriteSignal(onForeignWrite), actor: null });
  return { ledger, location: options.location, created, discard, close: () => store.close() };
}
