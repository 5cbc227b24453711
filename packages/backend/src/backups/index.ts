export { backUp, backUpAsItIs } from './back-up.ts';
export { emptyLedger } from './empty.ts';
export * from './folder.ts';
export * from './ledger-backups.ts';
export { BACKUPS_KEPT, isKeptAsBackup, refuseIfKeptAsBackup } from './names.ts';
export * from './restore.ts';
export * from './whole-check.ts';
export type { BackupPlaces, BackupRoots } from './roots.ts';
