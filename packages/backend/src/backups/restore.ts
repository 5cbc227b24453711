import { basename, resolve } from 'node:path';
import type { Restored } from '@lek/contract';
import { databaseAt, dialectOf, explainingOutages, outageOf } from '@lek/database';
import * as files from '@lek/database/backups';
import { currencyOf, isRefusal, msg, refusal, Refusal } from '@lek/domain';
import { writersOf, type Access } from '../access/access.ts';
import { backUp, backUpAsItIs, checkCopy, copyChecked, type LedgerAddress } from './back-up.ts';
import type { BackupFolder } from './folder.ts';
import { replacementEntry } from './history-entry.ts';
import { refuseIfKeptAsBackup } from './names.ts';
import { needsSwap, swapIn } from './swap.ts';

export interface RestoreOptions extends LedgerAddress {
  readonly folder: BackupFolder;
  readonly atMs: number;
  readonly actor: string | null;
  /** Whoever has the ledger open in this process. */
  readonly owner?: Pick<Access, 'halt' | 'standIn' | 'whileClosed'>;
}

interface Source {
  readonly path: string;
  /** Checked, and in today's format. */
  readonly copy: string;
}

type Outcome = { replaced: string | null; usersBack: string[] };

/** Any currency will do: the restore sets the right one. */
const PLACEHOLDER_CURRENCY = currencyOf('USD');

/** A ledger that fails the check is the usual reason to restore. It is kept too, but not as a good backup. */
async function keepBeforeRestore(options: RestoreOptions, source: Source): Promise<string> {
  const { folder, atMs } = options;
  try {
    return await folder.add('before-restore', atMs, (file) => backUp(options, file), source.path);
  } catch (error) {
    if (!isRefusal(error, 'failedCheck')) throw error;
    return folder.add('failed-the-check', atMs, (file) => copyChecked(options, file, async () => {}));
  }
}

async function replaceInPlace(
  options: RestoreOptions,
  source: Source,
  replacement: files.Replacement,
): Promise<Outcome> {
  const { location, folder, atMs } = options;
  const database = await databaseAt(location);
  const { created } = await database.prepare(PLACEHOLDER_CURRENCY, async () => {
    await folder.add('before-upgrade', atMs, (file) => backUpAsItIs(location, file), source.path);
  });
  try {
    if (dialectOf(location) === 'sqlite') await files.unseal(location);
    await folder.claim();
    let replaced: string | null = null;
    const usersBack = await files.replaceLedger(location, source.copy, replacement, async () => {
      if (!created) replaced = await keepBeforeRestore(options, source);
    });
    // The restore is stored, so a failure from here on must not be reported as its failure.
    await database.analyze().catch(() => {});
    return { replaced, usersBack };
  } catch (error) {
    if (created) await database.remove({ onlyIfUnwritten: true }).catch(() => {});
    throw error;
  }
}

async function replaceFile(options: RestoreOptions, source: Source, replacement: files.Replacement): Promise<Outcome> {
  const { location, folder, owner } = options;
  const path = files.realPathOf(location);
  if (path !== files.realPathOf(source.path)) await refuseIfKeptAsBackup(path);
  const replace = async (): Promise<Outcome> => {
    const isSwap = await needsSwap(path);
    // Whoever is signed in to this process stays so, including the admin who is restoring.
    const live = owner && (owner.standIn() ?? (isSwap ? path : undefined));
    const signedIn = live && (await Promise.all([files.usersOf(live), files.signInsOf(live)]).catch(() => undefined));
    const whole = signedIn ? { ...replacement, users: signedIn[0], signIns: signedIn[1] } : replacement;
    const work = (): Promise<Outcome> =>
      isSwap ? swapIn(source.copy, path, folder, whole) : replaceInPlace(options, source, whole);
    return owner && (isSwap || owner.halt()) ? owner.whileClosed(work) : work();
  };
  return writersOf(path)(replace);
}

/** What the ledger's latest backup knows, which is more than the ledger does if its file was replaced by an older one. */
async function knownFromBackups(folder: BackupFolder): Promise<Pick<files.Replacement, 'counters' | 'users'>> {
  const backups = await folder.files();
  const heads = await Array.fromAsync(backups, ({ path }) => files.headOf(path).catch(() => undefined));
  const [latest] = backups;
  const users = latest?.reason === 'rescued' ? await files.usersOf(latest.path).catch(() => undefined) : undefined;
  return { counters: heads.filter((head) => head !== undefined), users };
}

/** The work is done on a copy, so that the backup is never upgraded or otherwise touched. */
async function checkSource(options: RestoreOptions, { path, copy }: Source): Promise<number> {
  try {
    const kind = await files.kindOfFile(path);
    if (kind === 'nothing') throw refusal('noBackupAtPath', { path });
    if (kind === 'damaged') throw refusal('backupDamaged', { path });
    if (kind === 'other' && path.endsWith('.lek')) throw refusal('notABackupOrDamaged', { path });
    if (kind !== 'backup' && kind !== 'ledger') throw refusal('notABackup', { path });
    await files.copyLedger(path, copy, options.signal);
    if (!(await files.isStructureSound(copy))) throw refusal('backupDamaged', { path });
    return await checkCopy(options, copy, msg('theBackup', { path }));
  } catch (error) {
    const cause = error instanceof Refusal ? error : outageOf(error, path, 'backupAt');
    if (!cause) throw error;
    throw cause.is('damaged') ? refusal('backupDamaged', { path }) : cause.replacing(copy, path);
  }
}

/** Checks a backup, keeps what is there now, and replaces the ledger whole or not at all. */
export async function restore(options: RestoreOptions, file: string): Promise<Restored> {
  const { location, folder, atMs, actor, signal } = options;
  const isFile = dialectOf(location) === 'sqlite';
  const copy = files.privateFile();
  try {
    const source = { path: resolve(file), copy: copy.path };
    const transactions = await checkSource(options, source);
    const entry = replacementEntry(msg('backupRestored', { name: basename(source.path) }), atMs, actor);
    const { replaced, usersBack } = await explainingOutages(location, async () => {
      const replacement = { entry, signal, ...(await knownFromBackups(folder)) };
      return (isFile ? replaceFile : replaceInPlace)(options, source, replacement);
    });
    return { transactions, replaced, ...(usersBack.length > 0 && { usersBack }) };
  } finally {
    copy.remove();
  }
}
