import { copyFileSync, existsSync, mkdirSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { recordKind } from '@lek/contract';
import { databaseAt, dialectOf, explainingOutages, isDamage } from '@lek/database';
import {
  copyLedger,
  integrityFaults,
  kindOfFile,
  publishDraft,
  replaceLedger,
  withDraftBeside,
  type RestoreEntry,
} from '@lek/database/backups';
import { currencyOf, invalid, Refusal } from '@lek/domain';
import { writersOf } from '../guarded-store.ts';
import { backUp, backUpAsItIs, checkCopy, copyChecked, FailedCheck, type LedgerAddress } from './back-up.ts';
import type { BackupFolder } from './folder.ts';

export interface RestoreOptions extends LedgerAddress {
  readonly folder: BackupFolder;
  readonly atMs: number;
  readonly actor: string | null;
}

export interface Restored {
  readonly transactions: number;
  /** Where the ledger that was replaced is now, if there was one. */
  readonly replaced: string | null;
}

/** Any currency will do: the restore sets the right one. */
const PLACEHOLDER_CURRENCY = currencyOf('USD');

function stampOf(atMs: number): string {
  return new Date(atMs).toISOString().replaceAll(':', '');
}

/** Whether a file is a ledger that is past being written to. A file that is plainly something else is refused. */
async function isDamaged(path: string): Promise<boolean> {
  const kind = kindOfFile(path);
  if (kind === 'other' && path.endsWith('.lek')) return true;
  if (kind !== 'ledger' && kind !== 'backup') return false;
  try {
    return (await explainingOutages(path, () => integrityFaults(path))).length > 0;
  } catch (error) {
    if (isDamage(error)) return true;
    throw error;
  }
}

/** A damaged or missing file cannot take part in a transaction, so the checked copy takes its name in one step. */
async function swapIn(copy: string, path: string, atMs: number): Promise<string | null> {
  const aside = kindOfFile(path) === 'nothing' ? null : `${path}.damaged-${stampOf(atMs)}`;
  for (const ending of ['', '-wal'])
    if (aside && existsSync(path + ending)) copyFileSync(path + ending, aside + ending);
  mkdirSync(dirname(path), { recursive: true });
  await withDraftBeside(path, async (draft) => {
    await copyLedger(copy, draft);
    publishDraft(draft, path);
  });
  return aside;
}

/** A ledger that fails the check is the usual reason to restore. It is kept too, but not among the good backups. */
async function keepBeforeRestore(options: RestoreOptions): Promise<string> {
  const { folder, atMs, location } = options;
  try {
    return await folder.add('before-restore', atMs, (file) => backUp(options, file));
  } catch (error) {
    if (!(error instanceof FailedCheck)) throw error;
    const file = join(folder.path, `failed-the-check-${stampOf(atMs)}.lek`);
    await copyChecked(location, file, async () => {});
    return file;
  }
}

async function replaceInPlace(copy: string, options: RestoreOptions, entry: RestoreEntry): Promise<string | null> {
  const { location, folder, atMs } = options;
  const database = await databaseAt(location);
  const { created, connection } = await database.prepare(PLACEHOLDER_CURRENCY, async () => {
    await folder.add('before-upgrade', atMs, (file) => backUpAsItIs(location, file));
  });
  const replace = async (): Promise<string | null> => {
    const replaced = created ? null : await keepBeforeRestore(options);
    await replaceLedger(location, copy, entry);
    return replaced;
  };
  try {
    const replaced = await (connection.dialect === 'sqlite' ? writersOf(connection.path)(replace) : replace());
    // The restore is stored, so a failure from here on must not be reported as its failure.
    await database.analyze().catch(() => {});
    return replaced;
  } catch (error) {
    if (created) await database.remove({ onlyIfUnwritten: true }).catch(() => {});
    throw error;
  }
}

/** Checks a backup, keeps what is there now, and replaces the ledger whole or not at all. */
export async function restore(options: RestoreOptions, file: string): Promise<Restored> {
  const { location, folder, atMs, actor } = options;
  const source = resolve(file);
  const kind = kindOfFile(source);
  if (kind === 'nothing') throw invalid(`there is no backup at ${source}`);
  if (kind !== 'backup' && kind !== 'ledger') throw invalid(`${source} is not a LEK backup`);

  mkdirSync(folder.path, { recursive: true, mode: 0o700 });
  // The work is done on a copy, so that the backup is never upgraded or otherwise touched.
  return withDraftBeside(join(folder.path, 'restore'), async (copy) => {
    await explainingOutages(source, () => copyLedger(source, copy));
    const transactions = await checkCopy(options, copy, source).catch((error: unknown) => {
      throw error instanceof Refusal ? new Refusal(error.code, error.message.replaceAll(copy, source)) : error;
    });
    const entry = {
      atMs,
      actor,
      label: `Restored the backup ${basename(source)}`,
      kinds: recordKind.options.join(' '),
    };
    const replaced = await explainingOutages(location, async () => {
      const path = dialectOf(location) === 'sqlite' ? resolve(location) : undefined;
      const swap = path !== undefined && (kindOfFile(path) === 'nothing' || (await isDamaged(path)));
      return swap ? swapIn(copy, path, atMs) : replaceInPlace(copy, options, entry);
    });
    return { transactions, replaced };
  });
}
