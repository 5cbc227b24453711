import type { Outputs, Requests, Written } from '@lek/contract';
import { checkReceiptSize, msg, refusal, type Receipt } from '@lek/domain';
import type { Books } from '../books/books.ts';
import { added, atVersion, notFound, removed } from '../books/repository.ts';
import type { Ledger } from '../books/ledger.ts';
import { factsOf, loadContent, storeContent } from './content.ts';
import { receiptRepository } from './repository.ts';

type Request = Requests['receipts'];
type Output = Outputs['receipts'];

export async function listReceipts(books: Books, { transactionIds }: Request['list']): Promise<Output['list']> {
  return transactionIds.length === 0
    ? []
    : receiptRepository.find(books, { where: { transactionId: { in: transactionIds } } });
}

export async function receiptContent(books: Books, { id }: Request['content']): Promise<Output['content']> {
  const [receipt] = await receiptRepository.find(books, { where: { id } });
  if (!receipt) throw notFound('receipt', id);
  const content = await loadContent(books, receipt.hash);
  if (!content) throw refusal('receiptLacksFile', { name: receipt.name });
  return { type: receipt.type, base64: content.toString('base64') };
}

function decode(name: string, base64: string): Buffer {
  checkReceiptSize(name, Buffer.byteLength(base64, 'base64'));
  const content = Buffer.from(base64, 'base64');
  // Node passes over what is not base 64, which would store a damaged file.
  if (content.toString('base64') !== base64) throw refusal('receiptNotBase64', { name }).at('base64');
  return content;
}

export async function attachReceipt(ledger: Ledger, request: Request['attach']): Promise<Output['attach']> {
  const { transactionId } = request;
  const name = request.name || 'Receipt';
  const content = decode(name, request.base64);
  const facts = factsOf(name, content);
  return ledger.write({ event: msg('receiptAttached', { name, transactionId }) }, async (writing) => {
    const [stored] = await receiptRepository.find(writing, { where: { transactionId, hash: facts.hash } });
    const receipt: Receipt = stored ?? { id: writing.newId(), version: 1, transactionId, name, ...facts };
    if (!stored) await writing.apply('receipt', [added(receipt)]);
    await storeContent(writing, facts.hash, content);
    return { receipt };
  });
}

export function removeReceipt(ledger: Ledger, request: Request['remove']): Promise<Written> {
  return ledger.write({ event: null }, async (writing) => {
    const found = await receiptRepository.find(writing, { where: { id: request.id } });
    const stored = atVersion(receiptRepository, found, request);
    writing.event = msg('receiptRemoved', { name: stored.name, transactionId: stored.transactionId });
    await writing.apply('receipt', [removed(stored)]);
    return {};
  });
}
