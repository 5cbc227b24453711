export * from './document/document.ts';
export type { ImportCounts } from './books/section.ts';
export { exportAttachments } from './receipts/section.ts';
