/** A root holds a folder of backups for each ledger. */
export interface BackupRoots {
  readonly current: string;
  /** Takes the copies that cannot wait, when the current one is out of reach. */
  readonly usual: string;
  /** Every root that backups may be in, the current one first. */
  readonly all: readonly string[];
  /** It was there once, so it may be on a disk that is unplugged, and making it again would put it on this one. */
  isMissing(): boolean;
  remember(): void;
}

export interface BackupPlaces {
  /** Asked each time, because the user can choose another. */
  readonly backupRoot: () => BackupRoots | string;
}

export function onlyRoot(root: string): BackupRoots {
  return { current: root, usual: root, all: [root], isMissing: () => false, remember() {} };
}
