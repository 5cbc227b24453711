import { MAX_RECEIPT_BYTES, RECEIPT_TYPES, type Receipt } from '@lek/domain';
import { z } from 'zod';
import { forEditors, forViewers } from './procedure.ts';
import * as value from './values.ts';

export const receipt = z.object({
  id: value.id<'receipt'>(),
  version: value.version,
  transactionId: value.transactionId,
  name: z.string(),
  hash: z.string(),
  type: z.enum(RECEIPT_TYPES),
  sizeBytes: value.count,
}) satisfies z.ZodType<Receipt>;

// Text crosses the message port, RPC over HTTP and the JSON API alike, and no address ever serves a receipt as a page.
const base64 = z.string().describe('The content, in base 64');

export const receiptsContract = {
  list: forViewers
    .route({ summary: 'The receipts of some transactions, without their content' })
    .input(z.object({ transactionIds: z.array(value.transactionId).max(value.MAX_PAGE) }))
    .output(value.list(receipt)),

  content: forViewers
    .route({ summary: 'The content of one receipt' })
    .input(receipt.pick({ id: true }))
    .output(z.object({ type: receipt.shape.type, base64 })),

  attach: forEditors
    // Base 64 is a third longer. The rest is room for a file just over the limit to be told so.
    .meta({ maxBodyBytes: MAX_RECEIPT_BYTES * 1.5 })
    .route({
      summary: 'Attach a picture or a PDF to a transaction, posted or not. The same content twice attaches one',
    })
    .input(z.object({ transactionId: value.transactionId, name: value.enteredDescription, base64 }))
    .output(value.written.extend({ receipt })),

  remove: forEditors
    .route({ summary: 'Take a receipt off its transaction' })
    .input(receipt.pick({ id: true, version: true }))
    .output(value.written),
};
