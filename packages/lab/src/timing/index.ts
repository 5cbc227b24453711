export * from './machine.ts';
export * from './table.ts';
