import { hash } from 'node:crypto';
import { receiptTypeOf, type Receipt } from '@lek/domain';
import type { Books } from '../books/books.ts';
import type { Writing } from '../books/writing.ts';

/** Content is stored in parts, because the ORMs copy a value several times over, some of them as text. */
const PART_BYTES = 256 * 1024;

export type ContentFacts = Pick<Receipt, 'hash' | 'type' | 'sizeBytes'>;

/** Refuses what is too large, or neither a picture nor a PDF. */
export function factsOf(name: string, content: Uint8Array): ContentFacts {
  return { type: receiptTypeOf(name, content), hash: hash('sha256', content), sizeBytes: content.length };
}

export async function hasContent(books: Books, contentHash: string): Promise<boolean> {
  return (await books.store.rows('receiptParts', { where: { hash: contentHash, position: 0 } })).length > 0;
}

/** Content outlives its receipts, so that undo can bring one back although History holds no bytes. */
export async function storeContent(writing: Writing, contentHash: string, content: Uint8Array): Promise<void> {
  if (await hasContent(writing, contentHash)) return;
  for (let position = 0; position * PART_BYTES < content.length; position += 1) {
    const part = Buffer.from(content.subarray(position * PART_BYTES, (position + 1) * PART_BYTES));
    await writing.store.insert('receiptParts', [{ hash: contentHash, position, content: part }]);
  }
  writing.touch('receipt');
}

/** Nothing, for a receipt that was imported without its file. */
export async function loadContent(books: Books, contentHash: string): Promise<Buffer | undefined> {
  const parts = await books.store.rows('receiptParts', {
    where: { hash: contentHash },
    orderBy: [{ position: 'asc' }],
  });
  return parts.length > 0 ? Buffer.concat(parts.map(({ content }) => content)) : undefined;
}
