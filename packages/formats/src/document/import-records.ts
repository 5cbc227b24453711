import { COLUMN_ROLES, DATE_ORDERS, DECIMAL_MARKS, MAX_COLUMNS } from '@lek/domain';
import { z } from 'zod';

export const bankRowRecord = z.strictObject({
  account: z.string(),
  date: z.string(),
  amount: z.number(),
  description: z.string(),
  bankId: z.string().optional(),
  /** The key of its transaction, and the movement's place in that. Both are left out if it has been deleted. */
  transaction: z.string().optional(),
  movement: z.int().min(0).optional(),
});

export const statementRecord = z.strictObject({
  account: z.string(),
  bankAccount: z.string().optional(),
  shape: z.string(),
  corrections: z
    .strictObject({
      dateOrder: z.enum(DATE_ORDERS),
      decimalMark: z.enum(DECIMAL_MARKS),
      encoding: z.string().max(40),
      invert: z.boolean(),
      columns: z.array(z.enum(COLUMN_ROLES)).max(MAX_COLUMNS),
    })
    .partial(),
  closing: z.strictObject({ date: z.string(), balance: z.number() }).optional(),
});
