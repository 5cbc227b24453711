// What opening a ledger needs. Nothing here loads the contract's schemas.
export type { Backups, RestoreRequest } from './books/backups.ts';
export { Ledger } from './books/ledger.ts';
export { WriteSignal } from './books/write-signal.ts';
export { registry } from './registry.ts';
