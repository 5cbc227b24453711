import { hash } from 'node:crypto';
import { atPlace, msg, parseReceiptFileName, refusal, weightsOf } from '@lek/domain';
import { Books, type Registry } from '../books/books.ts';
import { exportAttachments } from '../receipts/section.ts';
import { TotalChanges } from '../books/kept-totals.ts';
import type { LedgerStore } from '../store/index.ts';
import { wrongTotals } from './totals.ts';
import { checkTransactions, refusalsFrom } from './transactions.ts';

export const MAX_PROBLEMS_LISTED = 1000;

export interface CheckReport {
  readonly transactions: number;
  readonly problems: readonly string[];
}

/** What can be exported can be read, so this covers every kind of record, now and later. */
async function readEverythingElse(books: Books): Promise<void> {
  for (const section of (await books.registry.sections()).filter(({ name }) => name !== 'transactions')) {
    try {
      for await (const batch of section.export(books)) JSON.stringify(batch);
    } catch (error) {
      const isBadJson = error instanceof SyntaxError || (error instanceof Error && error.name.endsWith('ZodError'));
      throw isBadJson ? refusal('sectionUnreadable', { section: section.name }) : error;
    }
  }
}

async function checkBooks(books: Books): Promise<CheckReport> {
  const problems: string[] = [];
  const report = (problem: string): void => {
    if (problems.length < MAX_PROBLEMS_LISTED) problems.push(problem);
  };

  for (const { name, owners } of (await books.family()).accounts) {
    const refusals = await refusalsFrom(() => atPlace(msg('ownersOf', { name }), () => weightsOf(owners)));
    refusals.forEach(report);
  }
  const recomputed = new TotalChanges();
  const transactions = await checkTransactions(books, recomputed, report);
  for (const side of ['accounts', 'categories'] as const) (await wrongTotals(books, side, recomputed)).forEach(report);

  (await refusalsFrom(() => readEverythingElse(books))).forEach(report);
  for await (const { file, content } of exportAttachments(books)) {
    if (content && hash('sha256', content) !== parseReceiptFileName(file).hash)
      report(`the receipt ${file} is not as it was attached`);
  }
  return { transactions, problems };
}

/** Checks every record against the rules, and every kept total against the transactions. */
export function checkLedger(store: LedgerStore, registry: Registry): Promise<CheckReport> {
  return store.read((reader) => checkBooks(new Books(reader, registry)));
}
