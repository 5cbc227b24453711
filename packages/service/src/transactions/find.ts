import { datesOf, isOpen, type Criteria, type PostCriterion, type Transaction } from '@lek/domain';
import type { Books } from '../books/books.ts';
import { notFound } from '../books/repository.ts';
import { boundsOf } from '../books/stored-values.ts';
import { inBatches, MAX_BATCH, type TransactionFilter, type TransactionQuery } from '../store/index.ts';
import { fromRows, searchable } from './rows.ts';

const NO_TRANSACTION = 0;

function postsFilter(posts: PostCriterion): TransactionFilter['posts'] {
  if (posts.kind === 'unposted') return { unposted: true, ids: null };
  if (posts.kind === 'since') return { unposted: true, ids: { gte: posts.from } };
  return { unposted: false, ids: { gte: 1, ...boundsOf(posts) } };
}

/** The trigram index names the few transactions that hold a rare word. A common one fills a page quickly without it. */
async function textFilter(books: Books, text: string): Promise<TransactionFilter> {
  if (text === '') return {};
  if (!/^.{3}/su.test(text)) return { text };
  const ids = await books.store.searchIndex(text, MAX_BATCH);
  if (ids.length === MAX_BATCH) return { text };
  return { text, among: ids.length > 0 ? ids : [NO_TRANSACTION] };
}

export async function filterOf(books: Books, criteria: Criteria): Promise<TransactionFilter> {
  const { numbers = {}, amounts = {}, posts, participantId, accountId, categoryId, text = '' } = criteria;
  const dates = datesOf(criteria);
  return {
    ...(!isOpen(dates) && { dates: boundsOf(dates) }),
    ...(!isOpen(numbers) && { ids: boundsOf(numbers) }),
    ...(!isOpen(amounts) && { sizes: boundsOf(amounts) }),
    ...(posts && { posts: postsFilter(posts) }),
    ...(participantId && { participantId }),
    ...(accountId && { account: { id: accountId } }),
    ...(categoryId && { categoryId }),
    ...(await textFilter(books, searchable(text))),
  };
}

export async function findTransactions(books: Books, query: TransactionQuery): Promise<Transaction[]> {
  return fromRows(await books.store.findTransactions(query));
}

/** Leaves out those that do not exist. */
export async function loadTransactions(books: Books, ids: Iterable<number>): Promise<Transaction[]> {
  const found: Transaction[] = [];
  for (const among of inBatches([...new Set(ids)])) {
    found.push(...(await findTransactions(books, { filter: { among }, order: 'id', limit: among.length })));
  }
  return found;
}

/** The transactions that these lines or rows belong to. */
export function transactionsOf(
  books: Books,
  lines: readonly { transactionId: number | null }[],
): Promise<Transaction[]> {
  const ids = lines.flatMap(({ transactionId }) => transactionId ?? []);
  return loadTransactions(books, ids);
}

export async function loadTransaction(books: Books, id: number): Promise<Transaction> {
  const [transaction] = await loadTransactions(books, [id]);
  if (!transaction) throw notFound('transaction', id);
  return transaction;
}

/** Every transaction that fits, in order of number, a batch at a time so that memory stays flat. */
export async function* transactionBatches(books: Books, filter: TransactionFilter = {}): AsyncGenerator<Transaction[]> {
  let after: Transaction | undefined;
  do {
    const batch = await findTransactions(books, { filter, order: 'id', after, limit: MAX_BATCH });
    if (batch.length > 0) yield batch;
    after = batch[MAX_BATCH - 1];
  } while (after);
}
