import type { Written } from '@lek/contract';
import { msg, refusal, type HistoryEvent } from '@lek/domain';
import { writeDocument, type LedgerDocument } from '@lek/formats/document';
import type { Books } from '../books/books.ts';
import type { Ledger } from '../books/ledger.ts';
import type { ImportCounts, Merge } from '../books/section.ts';

/** A second copy of a whole ledger in History would double its size. An import with more changes cannot be undone. */
export const MAX_DOCUMENT_CHANGES_KEPT = 2000;

export interface ImportOptions {
  readonly event?: HistoryEvent;
  readonly keptChanges?: number;
  readonly attachments?: Merge['attachments'];
  readonly onProgress?: Merge['onProgress'];
}

/** Adds what the ledger lacks, all or nothing. */
export function importDocument(
  ledger: Ledger,
  document: LedgerDocument,
  options: ImportOptions = {},
): Promise<ImportCounts & Written> {
  const { event = msg('documentImported'), keptChanges = MAX_DOCUMENT_CHANGES_KEPT, onProgress = () => {} } = options;
  return ledger.write({ event, keptChanges }, async (writing) => {
    const sections = await writing.registry.sections();
    const known = sections.map(({ name }) => name);
    const unknown = document.listNames.find((name) => !known.includes(name));
    if (unknown !== undefined) throw refusal('unknownList', { list: unknown, lists: known });
    const { currency } = await writing.head();
    if (document.head.currency !== currency) {
      throw refusal('documentCurrencyMismatch', { document: document.head.currency, ledger: currency });
    }

    const merge: Merge = {
      writing,
      document,
      onProgress,
      attachments: options.attachments,
      owners: new Map(),
      counts: { added: 0, matched: 0, skipped: 0 },
    };
    for (const section of sections) await section.import?.(merge);
    return merge.counts;
  });
}

/** The text of a document from which the ledger can be rebuilt exactly. */
export async function* exportDocument(books: Books): AsyncGenerator<string> {
  const { currency } = await books.family();
  const { lastTransactionId } = await books.head();
  const lists = (await books.registry.sections()).map((section) => ({
    name: section.name,
    batches: section.export(books),
  }));
  yield* writeDocument({ currency, ...(lastTransactionId > 0 && { lastNumber: lastTransactionId }) }, lists);
}
