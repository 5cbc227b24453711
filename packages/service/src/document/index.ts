export { LedgerDocument, looksLikeDocument, writeDocument, type ByteSource } from '@lek/formats/document';
export * from './document.ts';
export type { ImportCounts } from './section.ts';
export { exportAttachments } from '../receipts/section.ts';
