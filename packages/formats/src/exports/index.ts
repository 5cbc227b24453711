export * from './journal.ts';
export * from './tables.ts';
