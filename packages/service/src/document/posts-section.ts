import { atPlace, idOf, keyOf, localDate, refusal, type Post, type PostId, type Transaction } from '@lek/domain';
import { postRecord, type PostRecord } from '@lek/formats/document';
import { added, edited } from '../books/repository.ts';
import type { Writing } from '../books/writing.ts';
import { postRepository } from '../posts/repository.ts';
import type { Merge, Section } from '../books/section.ts';

export const MAX_POSTS_IN_DOCUMENT = 100_000;

/** Posts come in with the transactions that they hold: see `DocumentPosts`. */
export const postsSection: Section = {
  name: 'posts',
  async *export(books) {
    const posts = await postRepository.find(books);
    yield posts.map(({ id, key, through, postedAtMs }): PostRecord => ({
      number: id,
      key,
      through,
      postedAt: new Date(postedAtMs).toISOString(),
    }));
  },
};

/** A document's posts under the numbers that they have, or will have, in the ledger. */
export class DocumentPosts {
  readonly #ids = new Map<number, PostId>();
  /** New to the ledger, in order. Each is added only once a new transaction needs it or a later one. */
  readonly #waiting: Post[] = [];
  readonly #added: Post[] = [];
  readonly #lastTaken = new Map<PostId, number>();

  static async read({ writing, document }: Merge): Promise<DocumentPosts> {
    const posts = new DocumentPosts();
    const listed = await document.all('posts', postRecord, MAX_POSTS_IN_DOCUMENT);
    const known = new Map((await postRepository.find(writing)).map(({ key, id }) => [key, id]));
    for (const { record, place } of listed.toSorted((left, right) => left.record.number - right.record.number)) {
      atPlace(place, () => {
        if (posts.#ids.has(record.number)) throw refusal('postListedTwice', { number: record.number });
        const post = { version: 1, key: keyOf(record.key), through: localDate(record.through), lastTransactionId: 0 };
        const id = known.get(post.key) ?? idOf<'post'>(known.size + 1);
        if (!known.has(post.key)) posts.#waiting.push({ ...post, id, postedAtMs: Date.parse(record.postedAt) });
        known.set(post.key, id);
        posts.#ids.set(record.number, id);
      });
    }
    return posts;
  }

  idOf(number: number): PostId {
    const id = this.#ids.get(number);
    if (!id) throw refusal('unknownPost', { number });
    return id;
  }

  async addFor(writing: Writing, transactions: readonly Transaction[]): Promise<void> {
    for (const { id, postId } of transactions) if (postId) this.#lastTaken.set(postId, id);
    const latest = Math.max(0, ...transactions.map(({ postId }) => postId ?? 0));
    const needed = this.#waiting.splice(0, this.#waiting.findLastIndex(({ id }) => id <= latest) + 1);
    await writing.apply('post', needed.map(added));
    for (const post of needed) this.#added.push(post);
  }

  /** Tells each new post how far it reaches, so that reopening it can be undone. */
  finish(writing: Writing): Promise<void> {
    const changes = this.#added.map((post) => edited(post, { lastTransactionId: this.#lastTaken.get(post.id) ?? 0 }));
    return writing.apply('post', changes);
  }
}
