export type * from './ledger-store.ts';
export * from './queries.ts';
export type * from './rows.ts';
