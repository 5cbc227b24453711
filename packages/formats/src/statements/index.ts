export { MAX_CELLS, MAX_NESTING, MAX_OPEN_ELEMENTS, MAX_UNPACKED_BYTES } from '../reading/limits.ts';
export * from './splitwise/read-splitwise.ts';
export * from './open-file.ts';
export * from './read-statement.ts';
export * from './statement.ts';
export * from './splitwise/as-document.ts';
