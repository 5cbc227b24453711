import { existsSync } from 'node:fs';
import type { Halt } from '@lek/contract';
import { privateFile, type PrivateFile } from '@lek/database/backups';
import type { LiveFile, Mishap } from '@lek/database/live-file';
import { english, msg, type Message } from '@lek/domain';

/** Puts a copy among the ledger's backups, and returns its path. */
export type KeepRescued = (copy: string) => Promise<string>;

export interface Rescue {
  readonly halt: Halt;
  /** Whether every commit is in the copy. */
  readonly isWhole: boolean;
  /** A copy to go on reading from. */
  readonly standIn: PrivateFile | undefined;
}

/** Saves what was committed to a file that is no longer the ledger's. */
export async function rescue(file: LiveFile, cause: Mishap, keep: KeepRescued | undefined): Promise<Rescue> {
  // It names no place but the copy's, since a server passes it on.
  const describe = (outcome: Message, copy: string | null): Halt => {
    const messageData = msg('halted', { mishap: cause, outcome });
    return { cause, copy, message: english(messageData), messageData };
  };
  let standIn: PrivateFile | undefined;
  try {
    standIn = privateFile();
    const isWhole = await file.salvage(cause, standIn.path);
    if (!existsSync(standIn.path)) throw new Error('Nothing is left to save.');
    const kept = await keep?.(standIn.path).catch(() => undefined);
    const copy = kept ?? standIn.path;
    return {
      halt: describe(msg(isWhole ? 'allRescued' : 'mostRescued', { copy }), copy),
      isWhole,
      // The only copy there is must outlive this process.
      standIn: kept ? standIn : { path: copy, remove() {} },
    };
  } catch {
    standIn?.remove();
    return { halt: describe(msg('noneRescued'), null), isWhole: false, standIn: undefined };
  }
}
