import type { Outputs, Requests } from '@lek/contract';
import type { Ledger } from './ledger.ts';

type Listing = Outputs['backups']['list'];

/** Backups are whole files and databases, which lie beneath the store, so whoever opens the ledger provides them. */
export interface Backups {
  list(): Listing;
  create(): Promise<void>;
  /** Does nothing if today has its backup. */
  createDailyIfDue(): Promise<void>;
  restore(name: string, actor: string | null): Promise<void>;
}

export async function listBackups(ledger: Ledger): Promise<Listing> {
  return (await ledger.backups()).list();
}

export async function createBackup(ledger: Ledger): Promise<Listing> {
  await (await ledger.backups()).create();
  return listBackups(ledger);
}

export async function restoreBackup(ledger: Ledger, { name }: Requests['backups']['restore']): Promise<Listing> {
  await (await ledger.backups()).restore(name, ledger.actor);
  ledger.writes.announce();
  return listBackups(ledger);
}
