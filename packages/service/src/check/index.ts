export * from './check.ts';
export { rebuildTotals } from './totals.ts';
