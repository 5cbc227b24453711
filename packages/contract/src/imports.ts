import {
  COLUMN_ROLES,
  DATE_ORDERS,
  DECIMAL_MARKS,
  MAX_ACCOUNTS,
  MAX_COLUMNS,
  MAX_FILE_BYTES,
  MAX_FILE_ROWS,
  msg,
} from '@lek/domain';
import type { Corrections } from '@lek/domain';
import { z } from 'zod';
import { forEditors, forViewers } from './procedure.ts';
import * as value from './values.ts';

export const corrections = z
  .object({
    dateOrder: z.enum(DATE_ORDERS),
    decimalMark: z.enum(DECIMAL_MARKS),
    encoding: z.string().max(40),
    invert: z.boolean(),
    columns: z.array(z.enum(COLUMN_ROLES)).max(MAX_COLUMNS).readonly(),
  })
  .partial() satisfies z.ZodType<Corrections>;

const closing = z.object({ date: value.date, balance: value.total });

/** A row that a bank has reported. It outlives its transaction, so that deleting that does not bring the row back. */
export const bankRow = z.object({
  id: value.version,
  version: value.version,
  accountId: value.accountId,
  date: value.date,
  amount: value.total,
  description: z.string(),
  bankId: z.string().nullable(),
  transactionId: value.transactionId.nullable(),
  movementId: value.movementId.nullable(),
});

/** What is remembered of one account's statement for the next. */
export const statementImport = z.object({
  id: value.version,
  version: value.version,
  accountId: value.accountId,
  /** The bank's name or number for the account. */
  bankAccount: z.string().nullable(),
  /** Equal for files that are laid out alike. */
  shape: z.string(),
  corrections,
  closing: closing.nullable(),
});

/** Base64 is a third longer than its bytes, and a decision for each row may come with it. */
const withFile = forEditors.meta({ maxBodyBytes: 1.5 * MAX_FILE_BYTES });

const importedFile = z.object({
  content: z
    .string()
    .max(
      Math.ceil(MAX_FILE_BYTES / 3) * 4,
      value.because(msg('uploadTooLarge', { megabytes: MAX_FILE_BYTES / 2 ** 20 })),
    )
    .describe("The file's bytes, in base64"),
  /** For a statement: the account for each of the file's, or null to leave one out. Without it, those remembered. */
  accounts: z.array(value.accountId.nullable()).max(MAX_ACCOUNTS).readonly().optional(),
  /** They are laid over those remembered for the account, unless `afresh` is set. */
  corrections: corrections.default({}),
  afresh: z.boolean().default(false),
});

const skippedLines = value.list(
  z.object({ line: value.count, reason: z.string(), reasonData: value.message.optional(), text: z.string() }),
);
const notes = { notes: value.list(z.string()), notesData: value.list(value.message).optional() };
const table = z.object({ headings: value.list(z.string()), rows: value.list(value.list(z.string())) }).nullable();

const previewRow = z.object({
  line: value.count,
  accountId: value.accountId.nullable(),
  date: value.date,
  amount: value.total,
  description: z.string(),
  /** `known`: imported before. `match`: a movement already in the account. `transfer`: the other side of another row. */
  status: z.enum(['new', 'known', 'match', 'transfer']),
  /** What it is a match or a transfer with, and whether that is taken unless the user says otherwise. */
  other: z
    .object({ accountId: value.accountId, date: value.date, description: z.string(), likely: z.boolean() })
    .nullable(),
  /** How it is filed if it is added. The category is null if it is new or there are several. */
  filing: z
    .object({
      label: z.string(),
      categoryId: value.categoryId.nullable(),
      split: value.weights.nullable(),
      source: z.enum(['rule', 'alike', 'file', 'none']),
    })
    .nullable(),
});
export type PreviewRow = z.output<typeof previewRow>;

const preview = z.discriminatedUnion('kind', [
  z.object({
    kind: z.literal('statement'),
    format: z.string(),
    corrections,
    table,
    columns: value.list(z.enum(COLUMN_ROLES)),
    accounts: value.list(
      z.object({
        bankAccount: z.string().nullable(),
        currency: z.string().nullable(),
        rowCount: value.count,
        closing: closing.nullable(),
        accountId: value.accountId.nullable(),
      }),
    ),
    rows: value.list(previewRow),
    skipped: skippedLines,
    ...notes,
    fingerprint: z.string(),
  }),
  /** The file cannot be read as things stand, but a correction may help. `asks` names the one that is needed. */
  z.object({
    kind: z.literal('question'),
    message: z.string(),
    messageData: value.message.optional(),
    asks: z.string().nullable(),
    corrections,
    table,
    columns: value.list(z.enum(COLUMN_ROLES)),
  }),
  z.object({
    kind: z.literal('splitwise'),
    people: value.list(z.object({ name: z.string(), balance: value.total, isNew: z.boolean() })),
    rows: value.list(
      z.object({
        line: value.count,
        date: value.date,
        description: z.string(),
        category: z.string(),
        cost: value.total,
        isPayment: z.boolean(),
        isKnown: z.boolean(),
      }),
    ),
    skipped: skippedLines,
    ...notes,
  }),
  z.object({ kind: z.literal('document'), lists: value.list(z.object({ name: z.string(), count: value.count })) }),
]);
export type ImportPreview = z.output<typeof preview>;

const decision = z.object({
  /** The row's place in the preview's rows. */
  row: value.count,
  /** `accept` takes the match or the transfer, `add` records the row on its own, and `skip` leaves it out this time. */
  action: z.enum(['accept', 'add', 'skip']).optional(),
  categoryId: value.categoryId.optional(),
});
export type RowDecision = z.output<typeof decision>;

export const importsContract = {
  preview: withFile
    .route({ summary: "What importing a bank's statement, a Splitwise export or a ledger document would do" })
    .input(importedFile)
    .output(preview),

  apply: withFile
    .route({ summary: 'Import a file, all or nothing, as one undo step' })
    .input(
      importedFile.extend({
        decisions: z.array(decision).max(MAX_FILE_ROWS).default([]),
        /** From the preview. The import is refused if the matches are no longer the ones reviewed. */
        fingerprint: z.string().optional(),
        /** For Splitwise: the lines that are payments. Without it, their category tells. */
        payments: z.array(value.count).max(MAX_FILE_ROWS).optional(),
      }),
    )
    .output(value.written.extend({ added: value.count, matched: value.count, skipped: value.count })),

  closing: forViewers
    .route({ summary: "The latest closing balance among an account's imported statements" })
    .input(z.object({ accountId: value.accountId }))
    .output(z.object({ closing: closing.nullable() })),
};
