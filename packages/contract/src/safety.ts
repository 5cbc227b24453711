import { oc } from '@orpc/contract';
import { z } from 'zod';
import { msg } from '@lek/domain';
import { backup, restored } from './backups.ts';
import { refusals } from './errors.ts';
import * as value from './values.ts';

export const MAX_LOCATION_LENGTH = 4096;
export const MAX_REPORTED_STACK_LENGTH = 20_000;
const path = z
  .string()
  .trim()
  .min(1, value.because(msg('pathNeeded')))
  .max(MAX_LOCATION_LENGTH);

const procedure = oc.errors(refusals);

/** The part of keeping a ledger safe that names files, or works when no ledger will open. It is never served remotely. */
export const safetyContract = {
  /** Null if there is none, or the ledger is a server's. */
  latestBackup: procedure.output(backup.nullable()),
  /** Replaces the ledger with a backup file or, by default, its latest backup, and opens it again. */
  restore: procedure.input(z.object({ file: path.optional() })).output(restored),
  /** Makes a new ledger from a backup file, and opens that. */
  copy: procedure.input(z.object({ file: path })),
  /** Puts away the status's `offeredBackup` and `newerBackup`. */
  dismiss: procedure,
  /** Null goes back to the usual folder. Earlier backups stay where they are. */
  chooseBackupFolder: procedure.input(z.object({ folder: path.nullable() })),
  log: procedure.output(z.object({ file: z.string(), lastLines: z.array(z.string()) })),
  /** For an unexpected error in the window. Only its type and the places in the code are kept. */
  report: procedure.input(z.object({ name: z.string().max(100), stack: z.string().max(MAX_REPORTED_STACK_LENGTH) })),
};
