import { RESET_EPOCH } from '@lek/contract';
import { databaseAt, explainingOutages } from '@lek/database';
import * as files from '@lek/database/backups';
import { currencyOf, msg } from '@lek/domain';
import { writersOf } from '../access/access.ts';
import { replacementEntry } from './history-entry.ts';

export interface Emptying {
  readonly atMs: number;
  readonly actor: string | null;
  /** Runs when nobody else can write, and may refuse. */
  check(): Promise<void>;
}

/**
 * Restores an empty ledger over the testing database's file, while it stays open. So it is done whole or not at all,
 * users stay signed in, and no id or version that a window still holds is given out again.
 */
export async function emptyLedger(path: string, { atMs, actor, check }: Emptying): Promise<void> {
  const empty = files.privateFile();
  const entry = replacementEntry(msg('testingReset'), atMs, actor);
  try {
    await explainingOutages(path, async () => {
      await (await databaseAt(empty.path)).prepare(currencyOf((await files.headOf(path)).currency));
      const replace = (): Promise<unknown> =>
        files.replaceLedger(path, empty.path, { entry, epochPrefix: RESET_EPOCH }, check);
      await writersOf(files.realPathOf(path))(replace);
    });
  } finally {
    empty.remove();
  }
}
