import { createReadStream, createWriteStream } from 'node:fs';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import type { Requests } from '@lek/contract';
import type { Criteria, Item, Transaction } from '@lek/domain';
import { itemsCsv, journal, transactionsCsv } from '@lek/formats/exports';
import type { Books } from '../books/books.ts';
import { exportDocument } from '../document/document.ts';
import type { Ledger } from '../books/ledger.ts';
import { filterOf, transactionBatches } from '../transactions/find.ts';

type Request = Requests['exports']['file'];
export type ExportFormat = Request['format'];

/** The text of an export, a batch of transactions at a time. */
export async function* exportText(books: Books, format: ExportFormat, criteria: Criteria = {}): AsyncGenerator<string> {
  if (format === 'json') return yield* exportDocument(books);
  const family = await books.family();
  const batches: AsyncIterable<Transaction[]> = transactionBatches(books, await filterOf(books, criteria));
  const { categoryId, participantId } = criteria;
  const isWanted = (item: Item): boolean =>
    item.categoryId === (categoryId ?? item.categoryId) && (!participantId || participantId in item.allocations);
  if (format === 'csv') yield* itemsCsv(family, batches, isWanted);
  else yield* (format === 'journal' ? journal : transactionsCsv)(family, batches);
}

/** Goes by way of a private file, so that a slow download does not keep the ledger waiting. */
export async function* streamExport(
  ledger: Ledger,
  { format, criteria }: Request,
  signal?: AbortSignal,
): AsyncGenerator<string> {
  const folder = await mkdtemp(join(tmpdir(), 'lek-export-'));
  try {
    const path = join(folder, 'export');
    await ledger.read((books) => pipeline(exportText(books, format, criteria), createWriteStream(path), { signal }));
    yield* createReadStream(path, { encoding: 'utf8', highWaterMark: 2 ** 18 });
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}
