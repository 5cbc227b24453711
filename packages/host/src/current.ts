import { existsSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import type { Backup, HostStatus, LedgerClient } from '@lek/contract';
import { describeLocation } from '@lek/database';
import { refusal, type Refusal } from '@lek/domain';
import { backupRootsOf } from './backup-roots.ts';
import { isTestingLedger, type Places, type Settings } from './settings.ts';

/** What the window is on: an open ledger, or the reason that there is none. */
export interface Current {
  readonly location: string;
  readonly open?: { readonly client: LedgerClient; close(): Promise<void> };
  readonly problem?: string;
  readonly newerBackup?: Backup;
  /** Set when the location is a family server. Signing in again renews it. */
  readonly signIn?: { token: string };
}

export function kindOf({ location, signIn }: Current, places: Places): HostStatus['kind'] {
  if (signIn) return 'server';
  // Under its own name it is never opened as anything else.
  if (location === places.testingLedger || isTestingLedger(location, places)) return 'testing';
  return location === places.sampleLedger ? 'sample' : 'own';
}

/** As the window may see it, which is with no password and no token. */
export function described(
  current: Current,
  settings: Settings,
  places: Places,
): Omit<HostStatus, 'orm' | 'database' | 'native' | 'opening' | 'offeredBackup'> {
  const { location, open, problem = null, newerBackup = null } = current;
  const roots = backupRootsOf(places);
  const { recent, serverUrl: url, serverName: name } = settings;
  return {
    state: open ? 'open' : problem ? 'failed' : 'none',
    problem,
    newerBackup,
    isCopy: dirname(location) === places.data && basename(location).startsWith(COPY_NAME),
    missingBackupFolder: open && !current.signIn && roots.isMissing() ? roots.current : null,
    kind: kindOf(current, places),
    location: describeLocation(location),
    recent: recent.filter((each) => each !== places.sampleLedger).map(describeLocation),
    server: url && name ? { url, name } : null,
  };
}

/** Where a new ledger goes: the place that was asked for if nothing is there yet, or else a new file. */
export function freeLocation(current: Current, places: Places): string {
  const kind = kindOf(current, places);
  if (kind === 'testing' || (kind === 'own' && !current.open && !current.problem)) return current.location;
  return unusedFile(places);
}

/** Of the ledgers that the app makes from backups. */
export const COPY_NAME = 'copy-of-a-backup';

export function unusedFile(places: Places, name = 'family'): string {
  let free = join(places.data, `${name}.lek`);
  for (let number = 2; existsSync(free); number++) free = join(places.data, `${name}-${number}.lek`);
  return free;
}

export function taken(location: string, places: Places): Refusal {
  return location === places.testingLedger
    ? refusal('testingLedgerExists')
    : refusal('ledgerExists', { location: describeLocation(location) }).at('location');
}
