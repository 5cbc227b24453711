import { existsSync } from 'node:fs';
import type { Halt } from '@lek/contract';
import { privateFile, type PrivateFile } from '@lek/database/backups';
import type { LiveFile, Mishap } from '@lek/database/live-file';

/** Puts a copy among the ledger's backups, and returns its path. */
export type KeepRescued = (copy: string) => Promise<string>;

export interface Rescue {
  readonly halt: Halt;
  /** Whether every commit is in the copy. */
  readonly isWhole: boolean;
  /** A copy to go on reading from. */
  readonly standIn: PrivateFile | undefined;
}

// They name no place but the copy's, since a server passes them on.
const WHAT_HAPPENED: Readonly<Record<Mishap, string>> = {
  moved: "the ledger's file was moved, renamed or deleted while LEK had it open",
  replaced: "another file was put in place of the ledger's while LEK had it open, as a synced folder may do",
  overwritten: "another program wrote over the ledger's file while LEK had it open",
};

/** Saves what was committed to a file that is no longer the ledger's. */
export async function rescue(file: LiveFile, cause: Mishap, keep: KeepRescued | undefined): Promise<Rescue> {
  const describe = (outcome: string, copy: string | null): Halt => ({
    cause,
    copy,
    message: `${WHAT_HAPPENED[cause]}, so nothing more can be saved. ${outcome}`,
  });
  let standIn: PrivateFile | undefined;
  try {
    standIn = privateFile();
    const isWhole = await file.salvage(cause, standIn.path);
    if (!existsSync(standIn.path)) throw new Error('Nothing is left to save.');
    const kept = await keep?.(standIn.path).catch(() => undefined);
    const copy = kept ?? standIn.path;
    const what = isWhole ? 'Everything saved until then is' : 'All but the last few saves are';
    return {
      halt: describe(`${what} kept in ${copy}`, copy),
      isWhole,
      // The only copy there is must outlive this process.
      standIn: kept ? standIn : { path: copy, remove() {} },
    };
  } catch {
    standIn?.remove();
    const outcome = 'LEK could make no copy of it: check what the file holds now, or restore a backup';
    return { halt: describe(outcome, null), isWhole: false, standIn: undefined };
  }
}
