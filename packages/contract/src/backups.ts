import { z } from 'zod';
import { forAdmins } from './procedure.ts';
import * as value from './values.ts';

export const backup = z.object({
  name: z.string(),
  reason: z.enum(['daily', 'manual', 'before-upgrade', 'before-restore']),
  atMs: z.int(),
  bytes: z.int(),
});
export type Backup = z.output<typeof backup>;
export type BackupReason = Backup['reason'];

const listing = z.object({
  folder: z.string(),
  dailyKept: value.count /** Why the last try at a daily backup failed, if it did. */,
  dailyFailure: z.string().nullable(),
  backups: value.list(backup),
});

export const backupsContract = {
  list: forAdmins
    .route({ summary: "The ledger's backups, latest first. Each passed the check when it was made" })
    .output(listing),

  create: forAdmins.route({ summary: 'Make and check a backup now' }).output(listing),

  restore: forAdmins
    .route({ summary: 'Replace the ledger with one of the listed backups, after backing up what is there' })
    .input(z.object({ name: z.string().max(200) }))
    .output(listing),
};
