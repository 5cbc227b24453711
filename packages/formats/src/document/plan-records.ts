import { INTERVAL_UNITS } from '@lek/domain';
import { z } from 'zod';
import { anyCase, transactionRecord } from './records.ts';

const datedRecord = transactionRecord.omit({ number: true, key: true, post: true, origin: true, occurrence: true });

export const seriesRecord = z.strictObject({
  key: z.string().optional(),
  start: z.string(),
  every: z.number(),
  unit: anyCase(INTERVAL_UNITS),
  end: z.string().nullish(),
  automatic: z.boolean().optional(),
  transaction: datedRecord.omit({ date: true }),
  doneThrough: z.string().nullish(),
  skipped: z.array(z.string()).optional(),
  changed: z.array(z.strictObject({ scheduled: z.string(), transaction: datedRecord })).optional(),
});

export const receiptRecord = z.strictObject({
  /** The transaction's key. */
  transaction: z.string(),
  name: z.string(),
  file: z.string(),
  size: z.int().min(0),
});

export type SeriesRecord = z.output<typeof seriesRecord>;
export type ReceiptRecord = z.output<typeof receiptRecord>;
