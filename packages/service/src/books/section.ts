import type { AccountId, Weights } from '@lek/domain';
import type { LedgerDocument } from '@lek/formats/document';
import type { Books } from './books.ts';
import type { Writing } from './writing.ts';

export interface ImportCounts {
  added: number;
  matched: number;
  skipped: number;
}

/** One document on its way into one ledger. */
export interface Merge {
  readonly writing: Writing;
  readonly document: LedgerDocument;
  readonly counts: ImportCounts;
  /** Each account's owners as the document has them, which may not be as the ledger does. */
  readonly owners: Map<AccountId, Weights>;
  /** Gives the content of a file that the document names, or nothing if there is no such file. */
  readonly attachments?: (file: string) => Promise<Uint8Array | undefined>;
  readonly onProgress: (done: number, total: number) => void;
}

/** One top-level list of the ledger document. */
export interface Section {
  readonly name: string;
  /** The list's records, in batches, referring to others by name or key. */
  export(books: Books): AsyncIterable<readonly unknown[]>;
  /** Adds the records that the ledger lacks. */
  import?(merge: Merge): Promise<void>;
}
