export { compare, type CompareOptions } from './compare.ts';
export { OPERATION_NAMES } from './operations.ts';
export * from './report.ts';
export { forking, type Launch } from './worker-process.ts';
