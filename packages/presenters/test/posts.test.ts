import { createPostsPresenter } from '@lek/presenters';
import { paidFrom, parents } from '@lek/testing';
import { describe, expect, it } from 'vitest';
import { family, loaded, openWindow, soon } from './window.ts';

async function openPosts() {
  const ledger = await family();
  await ledger.record(paidFrom('Joint wallet').item(-1600, parents).item(-400, { Father: 1 }));
  await ledger.record(paidFrom("Mother's checking").on('2026-01-09').item(300000, parents, 'Salary'));
  const { session, show, notice } = await openWindow(ledger.client, { at: '#/posts' });
  return { ledger, notice, posts: show(createPostsPresenter(session)) };
}

describe('posts', () => {
  it('preview what a date would take, and where it leaves everyone', async () => {
    const { posts } = await openPosts();
    expect((await loaded(posts.preview)).data).toMatchObject({ count: 2, income: 300000, spending: 2000 });
    posts.setThrough('1/5');
    const { count, people } = (await loaded(posts.preview)).data;
    expect([count, people[0]]).toMatchObject([1, { change: -1200, netWorth: -1200, wash: -200 }]);
  });

  it('are made, listed and reopened', async () => {
    const { ledger, posts, notice } = await openPosts();
    await posts.post();
    expect(notice()).toBe('Posted 2 transactions');
    await expect.poll(() => posts.posts.state.getState().count, soon).toBe(1);
    await posts.reopen(posts.posts.state.getState().rows.get(0));
    expect(await ledger.transactions({ posts: { kind: 'unposted' } })).toHaveLength(2);
  });

  it('take nothing while the date cannot be read', async () => {
    const { ledger, posts } = await openPosts();
    posts.setThrough('31/31');
    await posts.post();
    expect([(await loaded(posts.preview)).data, await ledger.transactions({ posts: { kind: 'posted' } })]).toEqual([
      null,
      [],
    ]);
  });
});
