export { openFile, readStatement, splitwiseDocument, type Statement } from '@lek/formats/statements';
export { importStatement } from './import-statement.ts';
export { importSplitwise, splitwiseIn } from './imports.ts';
export { prepareFile, readPrepared } from './read-for-ledger.ts';
