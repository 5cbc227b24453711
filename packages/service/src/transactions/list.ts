import type { Cursor, Outputs, Requests } from '@lek/contract';
import { fold, type Transaction } from '@lek/domain';
import type { Books } from '../books/books.ts';
import { pageOf } from '../books/stored-values.ts';
import type { TransactionFilter } from '../store/index.ts';
import { filterOf, findTransactions } from './find.ts';

type Request = Requests['transactions'];
type Output = Outputs['transactions'];

export async function transactionPage(
  books: Books,
  filter: TransactionFilter,
  { after, limit }: { after?: Cursor; limit: number },
): Promise<[Transaction[], Cursor | null]> {
  const found = await findTransactions(books, { filter, order: 'newest', after, limit: limit + 1 });
  return pageOf(found, limit, ({ date, id }) => ({ date, id }));
}

export async function listTransactions(books: Books, request: Request['list']): Promise<Output['list']> {
  const [transactions, next] = await transactionPage(books, await filterOf(books, request.criteria), request);
  return { transactions, next };
}

export async function countTransactions(books: Books, { criteria }: Request['count']): Promise<Output['count']> {
  return { count: await books.store.countTransactions(await filterOf(books, criteria)) };
}

const SUGGESTIONS = 8;
const TRANSACTIONS_SCANNED = 200;

/** Descriptions that start with the text come first, then those with a word that does. Among equals, the latest. */
export async function suggestTransactions(books: Books, { text }: Request['suggest']): Promise<Output['suggest']> {
  const typed = fold(text);
  const [recent] = await transactionPage(books, await filterOf(books, { text }), { limit: TRANSACTIONS_SCANNED });
  const rank = (folded: string): number =>
    Number(!folded.startsWith(typed)) + Number(!` ${folded}`.includes(` ${typed}`));
  return [...Map.groupBy(recent, ({ description }) => fold(description))]
    .filter(([folded]) => folded !== '' && folded.includes(typed))
    .toSorted(([left], [right]) => rank(left) - rank(right))
    .slice(0, SUGGESTIONS)
    .flatMap(([, uses]) => uses.slice(0, 1));
}
