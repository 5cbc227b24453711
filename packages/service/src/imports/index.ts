export { importStatement } from './import-statement.ts';
export { importSplitwise, splitwiseIn } from './imports.ts';
export { prepareFile, readPrepared } from './read-for-ledger.ts';
