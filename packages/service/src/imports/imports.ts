import type { ImportPreview, Requests, Written } from '@lek/contract';
import { msg, refusal, Refusal, type Corrections } from '@lek/domain';
import { LedgerDocument, looksLikeDocument } from '@lek/formats/document';
import { isSplitwise, openFile, readSplitwise, splitwiseDocument } from '@lek/formats/statements';
import type { OpenedFile, Splitwise } from '@lek/formats/statements';
import { importDocument } from '../document/document.ts';
import type { ImportCounts } from '../books/section.ts';
import type { Ledger } from '../books/ledger.ts';
import { importStatement } from './import-statement.ts';
import { previewSplitwise, previewStatement } from './preview.ts';
import { prepareFile, readPrepared, refuseOtherCurrency } from './read-for-ledger.ts';

type Request = Requests['imports'];

function bytesOf(content: string): Uint8Array {
  if (/[^\w+/=\s-]/.test(content)) throw refusal('contentNotBase64').at('content');
  return Buffer.from(content, 'base64');
}

export function splitwiseIn(file: OpenedFile, corrections: Corrections): Splitwise | undefined {
  return 'grid' in file && isSplitwise(file) ? readSplitwise(file, corrections) : undefined;
}

export async function importSplitwise(
  ledger: Ledger,
  group: Splitwise,
  payments?: readonly number[],
): Promise<ImportCounts & Written> {
  const family = await ledger.read((books) => books.family());
  if (group.currency !== family.currency) throw refuseOtherCurrency(group.currency, family);
  const document = await LedgerDocument.of(splitwiseDocument(group, payments));
  const counts = await importDocument(ledger, document, {
    event: msg('splitwiseImported'),
    keptChanges: Infinity,
  });
  // Rows in which no money moves are not in the document.
  return { ...counts, skipped: group.rows.length - counts.added };
}

export async function previewImport(
  ledger: Ledger,
  { content, ...request }: Request['preview'],
): Promise<ImportPreview> {
  const bytes = bytesOf(content);
  if (looksLikeDocument(bytes)) {
    const document = await LedgerDocument.open(() => [bytes]);
    return { kind: 'document', lists: document.listNames.map((name) => ({ name, count: document.count(name) })) };
  }
  const { corrections } = request;
  const file = await openFile(bytes, corrections.encoding);
  let group: Splitwise | undefined;
  try {
    group = splitwiseIn(file, corrections);
  } catch (error) {
    if (!(error instanceof Refusal && error.details.path)) throw error;
    const { message, messageData } = error;
    const asks = String(error.details.path[0]);
    return { kind: 'question', message, messageData, asks, corrections, table: null, columns: [] };
  }
  if (group) return ledger.read((books) => previewSplitwise(books, group));
  return previewStatement(ledger, await prepareFile(ledger, bytes, file, request));
}

export async function applyImport(
  ledger: Ledger,
  { content, ...request }: Request['apply'],
): Promise<ImportCounts & Written> {
  const bytes = bytesOf(content);
  if (looksLikeDocument(bytes)) return importDocument(ledger, await LedgerDocument.open(() => [bytes]));
  const file = await openFile(bytes, request.corrections.encoding);
  const group = splitwiseIn(file, request.corrections);
  if (group) return importSplitwise(ledger, group, request.payments);
  const prepared = await prepareFile(ledger, bytes, file, request);
  return importStatement(ledger, prepared, readPrepared(prepared), request);
}
