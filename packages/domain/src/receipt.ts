import type { Id, TransactionId, Versioned } from './ids.ts';
import { refusal } from './refusal.ts';

export const MAX_RECEIPT_BYTES = 25 * 1024 * 1024;
export const MAX_RECEIPTS_PER_TRANSACTION = 50;

/** None of these can run as a page, which is why SVG is not among them. */
export const RECEIPT_TYPES = [
  'image/jpeg',
  'image/png',
  'image/gif',
  'image/webp',
  'image/heic',
  'image/avif',
  'application/pdf',
] as const;
export type ReceiptType = (typeof RECEIPT_TYPES)[number];

/** Ties a picture or a PDF to a transaction. The content is stored apart and once, under its SHA-256. */
export interface Receipt extends Versioned<Id<'receipt'>> {
  readonly transactionId: TransactionId;
  readonly name: string;
  readonly hash: string;
  readonly type: ReceiptType;
  readonly sizeBytes: number;
}

/** Each signature is how the content starts, in hexadecimal. */
const FORMATS: Readonly<Record<ReceiptType, { extension: string; signature: RegExp }>> = {
  'image/jpeg': { extension: 'jpg', signature: /^ffd8ff/ },
  'image/png': { extension: 'png', signature: /^89504e470d0a1a0a/ },
  // GIF87a or GIF89a
  'image/gif': { extension: 'gif', signature: /^474946383[79]61/ },
  // RIFF, a length, WEBP
  'image/webp': { extension: 'webp', signature: /^52494646.{8}57454250/ },
  // A length, ftyp, and the brand heic, heix or mif1
  'image/heic': { extension: 'heic', signature: /^0000.{4}66747970(68656963|68656978|6d696631)/ },
  'image/avif': { extension: 'avif', signature: /^0000.{4}6674797061766966/ },
  // %PDF-, which some programs write after a byte-order mark or blank lines
  'application/pdf': { extension: 'pdf', signature: /^(efbbbf)?(0a|0d|20)*255044462d/ },
};

export function checkReceiptSize(name: string, sizeBytes: number): void {
  if (sizeBytes === 0) throw refusal('receiptEmpty', { name });
  if (sizeBytes > MAX_RECEIPT_BYTES) {
    throw refusal('receiptTooLarge', { name, megabytes: MAX_RECEIPT_BYTES / 1024 / 1024 });
  }
}

/** Told from the first bytes. A file's name, and the type that a browser claims for it, count for nothing. */
export function receiptTypeOf(name: string, content: Uint8Array): ReceiptType {
  checkReceiptSize(name, content.length);
  const start = Array.from(content.subarray(0, 32), (byte) => byte.toString(16).padStart(2, '0')).join('');
  const type = RECEIPT_TYPES.find((known) => FORMATS[known].signature.test(start));
  if (!type) throw refusal('receiptTypeUnknown', { name });
  return type;
}

export function extensionOf(type: ReceiptType): string {
  return FORMATS[type].extension;
}

/** What the content is called outside the ledger. No user's text is in it, so it is safe as a path. */
export function receiptFileName({ hash, type }: Pick<Receipt, 'hash' | 'type'>): string {
  return `${hash}.${extensionOf(type)}`;
}

export function parseReceiptFileName(file: string): Pick<Receipt, 'hash' | 'type'> {
  const [, hash, extension] = /^([\da-f]{64})\.([a-z]+)$/.exec(file) ?? [];
  const type = RECEIPT_TYPES.find((known) => extensionOf(known) === extension);
  if (!hash || !type) throw refusal('badReceiptFileName', { file });
  return { hash, type };
}
