import {
  ACCOUNT_KINDS,
  CATEGORY_KINDS,
  CATEGORY_ROLES,
  MAX_ACCOUNTS,
  MAX_CATEGORIES,
  MAX_PARTICIPANTS,
} from '@lek/domain';
import type { Account, Category, Family, Participant } from '@lek/domain';
import { z } from 'zod';
import { forEditors, forViewers } from './procedure.ts';
import * as value from './values.ts';

const named = { version: value.version, name: z.string(), archived: z.boolean() };

export const participant = z.object({
  id: value.participantId,
  ...named,
  colour: value.count,
}) satisfies z.ZodType<Participant>;

export const account = z.object({
  id: value.accountId,
  ...named,
  kind: z.enum(ACCOUNT_KINDS),
  owners: value.weights,
}) satisfies z.ZodType<Account>;

export const category = z.object({
  id: value.categoryId,
  ...named,
  kind: z.enum(CATEGORY_KINDS),
  defaultSplit: value.weights.nullable(),
  role: z.enum(CATEGORY_ROLES).nullable().default(null),
}) satisfies z.ZodType<Category>;

const family = z.object({
  currency: value.currency,
  participants: value.list(participant),
  accounts: value.list(account),
  categories: value.list(category),
}) satisfies z.ZodType<Family>;

/** A row with an id and a version edits that record. A row with neither adds one. */
const edited = {
  id: value.version.optional(),
  version: value.version.optional(),
  name: value.enteredName,
  archived: z.boolean().default(false),
};

const participantEdit = z.object({ ...edited, colour: value.count.optional() });

const accountEdit = z.object({
  ...edited,
  kind: z.enum(ACCOUNT_KINDS),
  owners: value.enteredWeights,
  /** Recorded as a transaction, against an equity category. */
  openingBalance: z.object({ date: value.date, amount: value.enteredAmount }).optional(),
  /** Needed when new owners would hold the balance differently. */
  redivide: z.object({ date: value.date, difference: z.enum(['owed', 'given']) }).optional(),
});

const categoryEdit = z.object({
  ...edited,
  kind: z.enum(CATEGORY_KINDS),
  defaultSplit: value.enteredWeights.nullable().default(null),
});

const removals = z
  .array(z.object({ id: value.version, version: value.version }))
  .max(MAX_CATEGORIES)
  .default([]);

export const newFamily = z.object({
  participants: z
    .array(participantEdit.pick({ name: true }))
    .min(1)
    .max(MAX_PARTICIPANTS),
  accounts: z
    .array(
      accountEdit.pick({ name: true, kind: true, openingBalance: true }).extend({
        /** A weight for each of `participants`, in their order. */
        owners: z.array(z.number()).max(MAX_PARTICIPANTS),
      }),
    )
    .max(MAX_ACCOUNTS),
  categories: z.array(categoryEdit.pick({ name: true, kind: true })).max(MAX_CATEGORIES),
});

export const familyContract = {
  get: forViewers.route({ summary: 'The currency, participants, accounts and categories' }).output(family),

  save: forEditors
    .route({ summary: 'Add, edit and remove participants, accounts and categories, all or nothing' })
    .input(
      z.object({
        participants: z.array(participantEdit).max(MAX_PARTICIPANTS).default([]),
        accounts: z.array(accountEdit).max(MAX_ACCOUNTS).default([]),
        categories: z.array(categoryEdit).max(MAX_CATEGORIES).default([]),
        remove: z.object({ participants: removals, accounts: removals, categories: removals }).prefault({}),
      }),
    )
    .output(value.written.extend({ family })),

  setUp: forEditors
    .route({ summary: 'Add new people together with their accounts and categories, all or nothing' })
    .input(newFamily)
    .output(value.written.extend({ family })),
};
