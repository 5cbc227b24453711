export type * from './ledger-store.ts';
export * from './queries.ts';
export * from './rows.ts';
