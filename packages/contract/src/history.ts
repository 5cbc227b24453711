import { eventIterator } from '@orpc/contract';
import { z } from 'zod';
import { forEditors, forViewers } from './procedure.ts';
import { change, recordKind } from './records.ts';
import * as value from './values.ts';

const historyEntry = z.object({
  revision: value.version,
  atMs: z.int(),
  actor: z.string().nullable(),
  label: z.string(),
  event: value.message.optional().describe('What happened, as data. The label is its English'),
  kinds: value.list(recordKind),
  changeCount: value.count,
  /** False for an import too large for every change to be kept, which cannot be undone. */
  complete: z.boolean(),
});
export type HistoryEntry = z.output<typeof historyEntry>;

/** Another program has taken the ledger's file away. It can still be read, and `copy` is where what it held is kept. */
const halt = z.object({
  cause: z.enum(['moved', 'replaced', 'overwritten']),
  message: z.string(),
  messageData: value.message.optional(),
  copy: z.string().nullable(),
});
export type Halt = z.output<typeof halt>;

/** The ledger has reached this revision, and these kinds of record changed on the way. */
const changeEvent = z.object({
  revision: value.count,
  kinds: value.list(recordKind),
  /** Changes with each restore, after which nothing that was read before holds. */
  epoch: z.string().optional(),
  halt: halt.optional(),
});
export type ChangeEvent = z.output<typeof changeEvent>;

export const historyContract = {
  list: forViewers
    .route({ summary: 'A page of writes, latest first' })
    .input(z.object({ before: value.version.optional(), limit: value.pageSize }))
    .output(z.object({ entries: value.list(historyEntry), next: value.version.nullable() })),

  changes: forViewers
    .route({ summary: 'A page of the records that one write changed, before and after' })
    .input(z.object({ revision: value.version, offset: value.count.default(0), limit: value.pageSize }))
    .output(z.object({ changes: value.list(change), next: value.count.nullable() })),

  revert: forEditors
    .route({ summary: 'Undo a write by a new one. Reverting that one redoes it' })
    .input(z.object({ revision: value.version }))
    .output(value.written.extend({ label: z.string(), event: value.message.optional() })),

  watch: forViewers
    .route({ summary: 'Change events. The first comes at once, and covers whatever was missed since a revision' })
    .input(z.object({ since: value.count.optional() }))
    .output(eventIterator(changeEvent)),
};
