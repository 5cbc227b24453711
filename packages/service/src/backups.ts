import type { Backup, Outputs, Requests } from '@lek/contract';
import type { Ledger } from './ledger.ts';

type Request = Requests['backups'];
type Output = Outputs['backups'];

export interface RestoreRequest {
  readonly name: string;
  readonly actor: string | null;
}

/** Backups are whole files and databases, which lie beneath the store, so whoever opens the ledger provides them. */
export interface Backups {
  list(): Promise<Output['list']>;
  create(signal?: AbortSignal): Promise<void>;
  /** Does nothing if today has its backup. */
  createDailyIfDue(signal?: AbortSignal): Promise<void>;
  restore(request: RestoreRequest): Promise<Output['restore']['restored']>;
  remove(name: string): Promise<void>;
  /** The latest backup, if the ledger lacks changes that it has and no restore took them out. */
  newerThanLedger(): Promise<Backup | undefined>;
}

export async function listBackups(ledger: Ledger): Promise<Output['list']> {
  return (await ledger.backups()).list();
}

export async function createBackup(ledger: Ledger): Promise<Output['create']> {
  await (await ledger.backups()).create(ledger.signal);
  return listBackups(ledger);
}

export async function restoreBackup(ledger: Ledger, { name }: Request['restore']): Promise<Output['restore']> {
  const restored = await (await ledger.backups()).restore({ name, actor: ledger.actor });
  ledger.writes.announce();
  return { ...(await listBackups(ledger)), restored };
}

export async function removeBackup(ledger: Ledger, { name }: Request['remove']): Promise<Output['remove']> {
  await (await ledger.backups()).remove(name);
  return listBackups(ledger);
}
