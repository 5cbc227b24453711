import type { Backup, Outputs } from '@lek/contract';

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
