import type { Post } from '@lek/domain';
import { z } from 'zod';
import { forEditors, forViewers } from './procedure.ts';
import { summary } from './reports.ts';
import * as value from './values.ts';

export const post = z.object({
  id: value.postId,
  version: value.version,
  key: z.string(),
  through: value.date,
  lastTransactionId: value.count,
  postedAtMs: z.int(),
}) satisfies z.ZodType<Post>;

export const postsContract = {
  list: forViewers
    .route({ summary: 'A page of posts, latest first' })
    .input(z.object({ before: value.version.optional(), limit: value.pageSize }))
    .output(z.object({ posts: value.list(post), next: value.version.nullable() })),

  preview: forViewers
    .route({ summary: 'What a post up to this date would take, and where it would leave everyone' })
    .input(z.object({ through: value.date }))
    .output(
      z.object({
        count: value.count,
        taken: summary,
        washAfter: value.byParticipant,
        netWorthAfter: value.byParticipant,
      }),
    ),

  create: forEditors
    .route({ summary: 'Post and lock every unposted transaction up to a date. With none, no post is made' })
    .input(z.object({ through: value.date }))
    .output(value.written.extend({ post: post.nullable(), count: value.count })),

  reopen: forEditors
    .route({ summary: 'Reopen the latest post' })
    .input(post.pick({ id: true, key: true }))
    .output(value.written),
};
