import { randomUUID } from 'node:crypto';
import type { Outputs, Requests } from '@lek/contract';
import { addDays, idOf, LAST_DATE, msg, subtract, summarise } from '@lek/domain';
import type { Criteria, LocalDate, Post } from '@lek/domain';
import type { Books } from '../books/books.ts';
import { added, conflict, notFound, removed } from '../books/repository.ts';
import { pageOf } from '../books/stored-values.ts';
import type { Ledger } from '../books/ledger.ts';
import { summaryOf } from '../reports/summary.ts';
import { countTransactions } from '../transactions/list.ts';
import { latestPostId, postRepository } from './repository.ts';

type Request = Requests['posts'];
type Output = Outputs['posts'];

function waitingThrough(through: LocalDate): Criteria {
  return { posts: { kind: 'unposted' }, dates: { to: through } };
}

export async function listPosts(books: Books, { before, limit }: Request['list']): Promise<Output['list']> {
  const where = before === undefined ? {} : { id: { lte: before - 1 } };
  const found = await postRepository.find(books, { where, orderBy: [{ id: 'desc' }], limit: limit + 1 });
  const [posts, next] = pageOf(found, limit, ({ id }) => id);
  return { posts, next };
}

export async function previewPost(books: Books, { through }: Request['preview']): Promise<Output['preview']> {
  const criteria = waitingThrough(through);
  const { count } = await countTransactions(books, { criteria });
  const taken = await summaryOf(books, criteria);
  // Everything, less what would stay unposted: the posted years need not be summed line by line.
  const everything = await summaryOf(books, {});
  const staying =
    through === LAST_DATE
      ? summarise([], [])
      : await summaryOf(books, { posts: { kind: 'unposted' }, dates: { from: addDays(through, 1) } });
  return {
    count,
    taken,
    washAfter: subtract(everything.wash, staying.wash),
    netWorthAfter: subtract(everything.netWorth, staying.netWorth),
  };
}

export function createPost(ledger: Ledger, { through }: Request['create']): Promise<Output['create']> {
  return ledger.write({ event: msg('posted', { through }) }, async (writing) => {
    const { count } = await countTransactions(writing, { criteria: waitingThrough(through) });
    if (count === 0) return { post: null, count };
    const post: Post = {
      id: idOf((await latestPostId(writing)) + 1),
      version: 1,
      key: randomUUID(),
      through,
      lastTransactionId: (await writing.head()).lastTransactionId,
      postedAtMs: ledger.nowMs(),
    };
    await writing.apply('post', [added(post)]);
    return { post, count };
  });
}

export function reopenPost(ledger: Ledger, { id, key }: Request['reopen']): Promise<Output['reopen']> {
  return ledger.write({ event: msg('postReopened', { id }) }, async (writing) => {
    const [post] = await postRepository.load(writing, [id]);
    if (!post) throw notFound('post', id);
    // A reopened post's number goes to the next one, so the key tells whether this is the post that the caller saw.
    if (post.key !== key) throw conflict(postRepository, post);
    await writing.apply('post', [removed(post)]);
    return {};
  });
}
