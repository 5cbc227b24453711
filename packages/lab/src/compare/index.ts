export { compare, type CompareOptions } from './compare.ts';
export { OPERATION_NAMES } from './operations.ts';
export * from './report.ts';
export { forking, type Child, type Launch } from './worker-process.ts';
export { builtOperations, builtWorker } from './built.ts';
export { readable } from './statements.ts';
