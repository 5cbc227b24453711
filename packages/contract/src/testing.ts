import { z } from 'zod';
import { forAdmins } from './procedure.ts';
import * as value from './values.ts';

export const testingContents = z.object({
  /** Null if there is no ledger, or if it cannot be read, which `problem` then explains. */
  holds: z
    .object({
      currency: value.currency,
      people: value.list(z.string()),
      accounts: value.count,
      transactions: value.count,
      users: value.count,
      lastChange: z.object({ label: z.string(), atMs: z.int() }).nullable(),
    })
    .nullable(),
  problem: z.string().nullable(),
  fingerprint: z.string(),
});
export type TestingContents = z.output<typeof testingContents>;

/** Given to the service only by a host that knows its ledger to be the testing database. No call can name another. */
export interface TestingDatabase {
  contents(): Promise<TestingContents>;
  /** `seen` is the fingerprint of the contents that the caller agreed to lose. */
  reset(request: { seen: string | undefined; actor: string | null }): Promise<TestingContents>;
}

/** Begins the epoch that a reset starts, so that a window can tell it from a restore. */
export const RESET_EPOCH = 'reset-';

/** Only a server on its testing database has these. Any other answers NOT_FOUND. */
export const testingContract = {
  contents: forAdmins.route({ summary: 'What a reset of the testing database would delete' }).output(testingContents),

  reset: forAdmins
    .route({ summary: 'Empty the testing database, keeping its users; given a fingerprint, only if that still holds' })
    .input(z.object({ seen: z.string().max(200).optional() }))
    .output(testingContents),
};
