export { looksLikeDocument } from './decode.ts';
export * from './reader.ts';
export * from './records.ts';
export { MAX_DOCUMENT_DEPTH, MAX_RECORD_CHARACTERS } from './splitter.ts';
export * from './writer.ts';
export * from './plan-records.ts';
export * from './import-records.ts';
