export * from './open-store.ts';
export * from './open-ledger.ts';
export { withBackgroundWork } from './background-work.ts';
