import { idOf, localDate, Refusal, type Post } from '@lek/domain';
import type { Books } from '../books/books.ts';
import { additions, removals, type Repository } from '../books/repository.ts';
import { idAndVersion, storeSimply, type SimpleTable } from '../books/simple-records.ts';
import type { RowQuery } from '../store/index.ts';

export async function findPosts(books: Books, query: RowQuery<'posts'>): Promise<Post[]> {
  return (await books.store.rows('posts', query)).map(
    ({ id, version, key, through, lastTransactionId, postedAtMs }) => ({
      id: idOf(id),
      version,
      key,
      through: localDate(through),
      lastTransactionId,
      postedAtMs: Number(postedAtMs),
    }),
  );
}

export async function latestPostId(books: Books): Promise<number> {
  const [latest] = await findPosts(books, { orderBy: [{ id: 'desc' }], limit: 1 });
  return latest?.id ?? 0;
}

const posts: SimpleTable<Post, 'posts'> = {
  kind: 'post',
  label: ({ id, through }) => `post ${id} (through ${through})`,
  table: 'posts',
  toRow: (post) => post,
  match: idAndVersion,
};

function outOfTurn(post: Post, reason: string): Refusal {
  return new Refusal('CONFLICT', `${posts.label(post)} ${reason}`, { record: { kind: 'post', id: post.id } });
}

/** Adding a post takes its transactions and removing it lets them go, so that undo and redo need nothing more. */
export const postRepository: Repository<Post> = {
  kind: posts.kind,
  label: posts.label,
  load: (books, ids) => findPosts(books, { where: { id: { in: ids } } }),

  async store(writing, changes) {
    const { store } = writing;
    let latest = await latestPostId(writing);
    for (const post of removals(changes)) {
      if (post.id !== latest) throw outOfTurn(post, 'is not the latest, and only the latest can be reopened');
      await store.update('transactions', { postId: post.id }, { postId: null });
      latest -= 1;
    }
    await storeSimply(store, posts, changes);
    for (const post of additions(changes)) {
      if (post.id !== latest + 1)
        throw outOfTurn(post, 'cannot come back, because the post before it has been reopened');
      const taken = { postId: null, date: { lte: post.through }, id: { lte: post.lastTransactionId } };
      if (post.lastTransactionId > 0) await store.update('transactions', taken, { postId: post.id });
      latest += 1;
    }
    writing.touch('transaction');
  },
};
