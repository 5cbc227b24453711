import { eventIterator } from '@orpc/contract';
import { z } from 'zod';
import { criteria } from './criteria.ts';
import { forViewers } from './procedure.ts';

export const exportsContract = {
  file: forViewers
    .route({
      summary: 'The text of an export, in pieces. The criteria narrow all but `json`, which is the whole ledger',
    })
    .input(z.object({ format: z.enum(['json', 'csv', 'journal', 'transactions']), criteria }))
    .output(eventIterator(z.string())),
};
