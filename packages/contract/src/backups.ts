import { z } from 'zod';
import { forAdmins } from './procedure.ts';
import * as value from './values.ts';

export const backupContents = z.object({
  currency: z.string(),
  transactions: value.count,
  lastChange: z.object({ atMs: z.int(), label: z.string() }).nullable(),
  /** Of the accounts that are not archived. */
  balances: value.list(z.object({ name: z.string(), amount: z.number() })),
});
export type BackupContents = z.output<typeof backupContents>;

export const backup = z.object({
  name: z.string(),
  reason: z.enum(['daily', 'manual', 'before-upgrade', 'before-restore', 'rescued', 'failed-the-check']),
  atMs: z.int(),
  bytes: z.int(),
  path: z.string(),
  /** It only rises, whatever the clock does. The first release's backups have none. */
  number: value.count.nullable(),
  /** Null if the file cannot be read. */
  contents: backupContents.nullable(),
  /** Whether its last change is missing from the ledger's History. */
  hasOtherWork: z.boolean(),
  /** Whether that change is in no other backup either. */
  isOnlyCopy: z.boolean(),
});
export type Backup = z.output<typeof backup>;
export type BackupReason = Backup['reason'];

const listing = z.object({
  folder: z.string(),
  /** Why no backup can be made there, if that is known. */
  folderProblem: z.string().nullable(),
  dailyKept: value.count,
  /** Why the last try at a daily backup failed, if it did. */
  dailyFailure: z.string().nullable(),
  backups: value.list(backup),
});

export const restored = z.object({
  transactions: value.count,
  /** Where the ledger that was replaced is now, if there was one. */
  replaced: z.string().nullable(),
  /** Those who can sign in now, and were not among the users that could be read before. */
  usersBack: value.list(z.string()).optional(),
});
export type Restored = z.output<typeof restored>;

const named = z.object({ name: z.string().max(200) });

export const backupsContract = {
  list: forAdmins.route({ summary: "The ledger's backups, latest first, with what each holds" }).output(listing),

  create: forAdmins.route({ summary: 'Make and check a backup now' }).output(listing),

  restore: forAdmins
    .route({ summary: 'Replace the ledger with one of the listed backups, after backing up what is there' })
    .input(named)
    .output(listing.extend({ restored })),

  remove: forAdmins.route({ summary: 'Delete one of the listed backups for good' }).input(named).output(listing),
};
