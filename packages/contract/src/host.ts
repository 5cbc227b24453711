import { eventIterator, oc, type ContractRouterClient } from '@orpc/contract';
import { z } from 'zod';
import { msg } from '@lek/domain';
import { backup, backupContents } from './backups.ts';
import { refusals } from './errors.ts';
import { newFamily } from './family.ts';
import { labContract } from './lab.ts';
import { ORMS } from './orms.ts';
import { MAX_LOCATION_LENGTH, safetyContract } from './safety.ts';
import { testingContents } from './testing.ts';
import { credentials } from './users.ts';
import * as value from './values.ts';

export const DATABASES = ['real', 'testing'] as const;
export type DatabaseChoice = (typeof DATABASES)[number];

const location = z
  .string()
  .trim()
  .min(1, value.because(msg('ledgerLocationNeeded')))
  .max(MAX_LOCATION_LENGTH);

const status = z.object({
  /** `none`: there is no ledger at the location yet. `failed`: there is something, and `problem` says why it did not open. */
  state: z.enum(['none', 'open', 'failed']),
  problem: z.string().nullable(),
  kind: z.enum(['own', 'sample', 'testing', 'server']),
  /** A path or an address, without any password. */
  location: z.string(),
  orm: z.enum(ORMS),
  database: z.enum(DATABASES),
  recent: value.list(z.string()),
  /** The family server that was last connected to. */
  server: z.object({ url: z.string(), name: z.string() }).nullable(),
  /** Whether this is a desktop window, with the system's menus and file dialogs. */
  native: z.boolean(),
  /** A backup that was asked to be opened. It is not worked in, but can be restored or copied. */
  offeredBackup: z.object({ path: z.string(), contents: backupContents.nullable() }).nullable(),
  /** A backup with changes that the ledger lacked on opening, as when a synced folder has brought an older file. */
  newerBackup: backup.nullable(),
  /** Whether the app made this ledger from a backup, to look around in. */
  isCopy: z.boolean(),
  missingBackupFolder: z.string().nullable(),
  /** Rises each time a ledger is opened or closed. */
  opening: value.count,
});
export type HostStatus = z.output<typeof status>;

const procedure = oc.errors(refusals);

/** What only the app on the user's own machine can do. A family server offers none of it. */
export const hostContract = {
  status: procedure.output(status),
  /** The status now, and again whenever it changes. */
  watch: procedure.output(eventIterator(status)),
  /** Makes a ledger with its family in it, or nothing at all. Without a location it never touches an existing ledger. */
  create: procedure
    .input(z.object({ currency: value.currency, family: newFamily, location: location.optional() }))
    .output(status),
  sample: procedure.input(z.object({ today: value.date })).output(status),
  open: procedure.input(z.object({ location })).output(status),
  /** Null if the user cancels. */
  browse: procedure.input(z.object({ to: z.enum(['open', 'save']) })).output(z.string().nullable()),
  choose: procedure
    .input(z.object({ orm: z.enum(ORMS).optional(), database: z.enum(DATABASES).optional() }))
    .output(status),
  testingContents: procedure.output(testingContents),
  /** Takes no location, so that it cannot be aimed at a real ledger. Given a fingerprint, it deletes only those contents. */
  resetTesting: procedure.input(z.object({ seen: z.string().optional() }).optional()).output(status),
  /** Whether the family server that the app is connected to serves its own testing database. */
  serverUsesTesting: procedure.output(z.boolean()),
  /** Signs in to a family server, whose ledger is then the open one. */
  connect: procedure.input(credentials.extend({ url: z.string().trim().max(MAX_LOCATION_LENGTH) })).output(status),
  /** Signs out, and goes back to the ledger on this machine. */
  disconnect: procedure.output(status),
  safety: safetyContract,
  lab: labContract,
};

export type HostClient = ContractRouterClient<typeof hostContract>;
export type NewFamily = z.input<typeof newFamily>;
