import { INTERVAL_UNITS, MAX_OCCURRENCES, type Occurrence, type Series } from '@lek/domain';
import { z } from 'zod';
import { forEditors, forViewers } from './procedure.ts';
import { details, item, occurrenceName, transactionDraft } from './transactions.ts';
import * as value from './values.ts';

const seriesId = value.id<'series'>();
const stored = { id: seriesId, version: value.version };

const template = z.object({
  ...details,
  movements: value.list(
    z.object({ accountId: value.accountId, amount: value.total, weights: value.weights.optional() }),
  ),
  items: value.list(item.omit({ id: true, allocations: true })),
});
const datedTemplate = template.extend({ date: value.date });

export const series = z.object({
  ...stored,
  key: z.string(),
  start: value.date,
  every: z.int(),
  unit: z.enum(INTERVAL_UNITS),
  end: value.date.nullable(),
  automatic: z.boolean(),
  template,
  doneThrough: value.date.nullable(),
  exceptions: value.list(z.object({ scheduled: value.date, instead: datedTemplate.nullable() })),
}) satisfies z.ZodType<Series>;

const occurrence = occurrenceName.extend({
  seriesId,
  state: z.enum(['planned', 'changed', 'skipped']),
  draft: datedTemplate,
}) satisfies z.ZodType<Occurrence>;

const seriesStatus = z.object({
  series,
  dueCount: value.count,
  /** The first few that have not been recorded, skipped ones included. */
  next: value.list(occurrence),
  /** Why it cannot be recorded. */
  obstacle: z.string().nullable(),
  obstacleData: value.message.nullish(),
});
export type SeriesStatus = z.output<typeof seriesStatus>;

const seriesDraft = z.object({
  start: value.date,
  every: z.number(),
  unit: z.enum(INTERVAL_UNITS),
  end: value.date.nullable().default(null),
  automatic: z.boolean().default(false),
  template: transactionDraft.omit({ date: true }),
});

const recorded = value.written.extend({
  recorded: value.list(z.object({ date: value.date, description: z.string() })),
  /** Occurrences that a bank row had already brought in. */
  matched: value.count,
  failed: value.list(
    z.object({ seriesId, description: z.string(), reason: z.string(), reasonData: value.message.optional() }),
  ),
  /** If this is not zero nothing was recorded: ask, and call again with `confirmed`. */
  toConfirm: value.count,
});

export const recurringContract = {
  list: forViewers
    .route({ summary: 'Every series, with what is due by a day and what comes next' })
    .input(z.object({ today: value.date }))
    .output(value.list(seriesStatus)),

  due: forViewers
    .route({ summary: 'The occurrences up to a day that are neither recorded nor skipped, earliest first' })
    .input(z.object({ through: value.date, limit: z.int().min(1).max(MAX_OCCURRENCES).optional() }))
    .output(value.list(occurrence)),

  forecast: forViewers
    .route({ summary: "Each account's balance from today on, given what recurs and what is already dated ahead" })
    .input(
      z.object({
        today: value.date,
        days: z.int().min(1).max(366).default(90),
        participantId: value.participantId.nullable().default(null),
      }),
    )
    .output(value.list(z.object({ accountId: value.accountId, balances: value.list(value.total) }))),

  create: forEditors
    .route({ summary: 'Start a series. The same key twice stores one' })
    .input(
      seriesDraft.extend({
        key: value.enteredKey,
        doneThrough: value.date.nullable().default(null).describe('Occurrences up to this day are taken as recorded'),
      }),
    )
    .output(value.written.extend({ series })),

  update: forEditors
    .route({ summary: 'Change a series. What it has recorded stays as it is' })
    .input(seriesDraft.extend(stored))
    .output(value.written.extend({ series })),

  delete: forEditors
    .route({ summary: 'Delete a series. What it has recorded stays' })
    .input(z.object(stored))
    .output(value.written),

  changeOccurrence: forEditors
    .route({ summary: 'Skip one occurrence, change it, or put it back as the series has it' })
    .input(
      z.object({ ...stored, scheduled: value.date, to: z.union([z.enum(['skipped', 'planned']), transactionDraft]) }),
    )
    .output(value.written),

  skipThrough: forEditors
    .route({ summary: 'Skip every occurrence of a series up to a day' })
    .input(z.object({ ...stored, through: value.date }))
    .output(value.written),

  recordOne: forEditors
    .route({ summary: 'Record one occurrence, unless it has been' })
    .input(z.object({ id: seriesId, scheduled: value.date }))
    .output(recorded),

  recordDue: forEditors
    .route({ summary: 'Record what is due by a day, in one series or all. One that fails does not stop the others' })
    .input(z.object({ through: value.date, id: seriesId.optional(), confirmed: z.boolean().default(false) }))
    .output(recorded),
};
