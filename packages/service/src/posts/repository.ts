import { msg, refusal, type Post, type Refusal } from '@lek/domain';
import type { Books } from '../books/books.ts';
import { additions, removals } from '../books/repository.ts';
import { simpleRepository, type SimpleRepository } from '../books/simple-records.ts';

const posts = simpleRepository<Post, 'posts'>({
  kind: 'post',
  table: 'posts',
  fields: {
    key: { type: 'text' },
    through: { type: 'date' },
    lastTransactionId: { type: 'number' },
    postedAtMs: { type: 'number' },
  },
  label: ({ id, through }) => msg('thePost', { id, through }),
});

export async function latestPostId(books: Books): Promise<number> {
  const [latest] = await posts.find(books, { orderBy: [{ id: 'desc' }], limit: 1 });
  return latest?.id ?? 0;
}

function outOfTurn(post: Post, reason: 'postNotLatest' | 'earlierPostReopened'): Refusal {
  return refusal(reason, { post: posts.label(post) }).about({ kind: 'post', id: post.id });
}

/** Adding a post takes its transactions and removing it lets them go, so that undo and redo need nothing more. */
export const postRepository: SimpleRepository<Post, 'posts'> = {
  ...posts,

  async store(writing, changes) {
    const { store } = writing;
    let latest = await latestPostId(writing);
    for (const post of removals(changes)) {
      if (post.id !== latest) throw outOfTurn(post, 'postNotLatest');
      await store.update('transactions', { postId: post.id }, { postId: null });
      latest -= 1;
    }
    await posts.store(writing, changes);
    for (const post of additions(changes)) {
      if (post.id !== latest + 1) throw outOfTurn(post, 'earlierPostReopened');
      const taken = { postId: null, date: { lte: post.through }, id: { lte: post.lastTransactionId } };
      if (post.lastTransactionId > 0) await store.update('transactions', taken, { postId: post.id });
      latest += 1;
    }
    writing.touch('transaction');
  },
};
