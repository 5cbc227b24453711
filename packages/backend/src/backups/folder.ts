import { dirname, join } from 'node:path';
import type { Backup, BackupContents, BackupReason } from '@lek/contract';
import { dialectOf, ensureFolder, outageOf } from '@lek/database';
import * as files from '@lek/database/backups';
import { isRefusal, msg, refusal, type Message } from '@lek/domain';
import { uidOf } from './identity.ts';
import * as layout from './layout.ts';
import { nameFor } from './names.ts';
import { onlyRoot, type BackupPlaces, type BackupRoots } from './roots.ts';
import { rotate } from './rotation.ts';

interface Identity {
  /** None if the ledger cannot be read and has left no trace. */
  readonly uid: string | undefined;
  readonly home: string;
  readonly head?: files.Head;
}

export function contentsShown({ head, transactions, lastChange, balances }: files.Contents): BackupContents {
  const last = lastChange && { atMs: lastChange.atMs, label: lastChange.label };
  return { currency: head.currency, transactions, lastChange: last, balances };
}

/** One ledger's own backups, wherever they lie. It is made for one piece of work, as it asks the ledger's id once. */
export class BackupFolder {
  readonly #roots: BackupRoots;
  readonly #location: string;
  /** Is read in the ledger's place. */
  readonly #source: string;
  #identifying: Promise<Identity> | undefined;

  constructor(roots: BackupRoots | string, location: string, standIn?: string) {
    this.#roots = typeof roots === 'string' ? onlyRoot(roots) : roots;
    this.#location = location;
    this.#source = standIn ?? location;
  }

  identity(): Promise<Identity> {
    return (this.#identifying ??= this.#identify());
  }

  /** Records the ledger's id and home, in it and beside its backups. Both can be worked out again if that fails. */
  async claim(): Promise<void> {
    try {
      const { uid, home, head } = await this.identity();
      if (!uid || !head || head.format < 2 || this.#source !== this.#location) return;
      if (head.uid === uid && head.recordedHome === home) return;
      if (dialectOf(this.#location) === 'sqlite' && (await files.kindOfFile(this.#location)) !== 'ledger') return;
      await files.recordIdentity(this.#location, uid, home);
      for (const { path, lastNumber } of this.#folders(uid)) layout.writeNote(path, { home, lastNumber });
    } catch {
      // Whatever is wrong with the ledger, the work that follows says it better.
    }
  }

  /** Where the next one goes. */
  async path(root = this.#roots.current): Promise<string> {
    const { uid } = await this.identity();
    if (!uid) return root;
    const existing = this.#folders(uid).find(({ path }) => dirname(path) === root);
    return existing?.path ?? join(root, `${layout.labelOf(this.#location)}-${uid}`);
  }

  problem(): Message | null {
    return this.#roots.isMissing() ? msg('backupFolderMissing', { folder: this.#roots.current }) : null;
  }

  /** Latest first. */
  async files(): Promise<layout.BackupFile[]> {
    const { uid } = await this.identity();
    const own = this.#folders(uid).flatMap(({ path }) => layout.backupsIn(path).filter((file) => file.uid === uid));
    return [...own, ...(await this.#firstReleaseFiles())].toSorted(layout.latestFirst);
  }

  async describe(found: readonly layout.BackupFile[]): Promise<Backup[]> {
    const contents = await Array.fromAsync(found, ({ path }) => files.contentsOf(path).catch(() => undefined));
    const landmarksIn = (location: string, sought: files.Landmark[]): Promise<files.Landmark[]> =>
      sought.length > 0 ? files.landmarksIn(location, sought).catch(() => []) : Promise.resolve([]);
    const lastChanges = contents.flatMap((each) => each?.lastChange ?? []);
    const inLedger = await landmarksIn(this.#source, lastChanges);
    const others = lastChanges.filter((landmark) => !inLedger.includes(landmark));
    const held = (await Array.fromAsync(found, ({ path }) => landmarksIn(path, others))).flat();
    return found.map(({ uid: _uid, ...file }, index) => {
      const own = contents[index];
      const holders = held.filter((landmark) => landmark === own?.lastChange).length;
      return {
        ...file,
        contents: own ? contentsShown(own) : null,
        hasOtherWork: holders > 0,
        isOnlyCopy: holders === 1,
      };
    });
  }

  async list(): Promise<Backup[]> {
    return this.describe(await this.files());
  }

  /** The latest that can be read and passed the check. */
  async latestGood(): Promise<Backup | undefined> {
    for (const file of await this.files()) {
      if (file.reason === 'failed-the-check' || !(await files.isStructureSound(file.path).catch(() => false))) continue;
      const [backup] = await this.describe([file]);
      if (backup?.contents) return backup;
    }
    return undefined;
  }

  /**
   * Has `write` make a backup under a new name, and then removes those that are no longer kept, except `spared`. A copy
   * that other work is waiting for goes to the usual folder if the chosen one cannot take it.
   */
  async add(reason: BackupReason, atMs: number, write: Write, spared?: string): Promise<string> {
    const { current, usual } = this.#roots;
    try {
      const problem = this.problem();
      if (problem) throw refusal('backupFailed', { why: problem });
      const path = await this.#addIn(current, reason, atMs, write, spared);
      this.#roots.remember();
      return path;
    } catch (error) {
      const isFolderFault = isRefusal(error, 'backupFailed');
      if (!isFolderFault || current === usual || reason === 'daily' || reason === 'manual') throw error;
      return this.#addIn(usual, reason, atMs, write, spared);
    }
  }

  async #addIn(root: string, reason: BackupReason, atMs: number, write: Write, spared?: string): Promise<string> {
    const { uid, home } = await this.identity();
    if (!uid) throw refusal('noBackupOfUnreadable');
    const folder = await this.path(root);
    const numbers = this.#folders(uid).flatMap(({ path, lastNumber }) => [
      lastNumber,
      ...layout.backupsIn(path).map((file) => file.number ?? 0),
    ]);
    const number = Math.max(0, ...numbers) + 1;
    try {
      ensureFolder(folder, 0o700);
      layout.writeNote(folder, { home, lastNumber: number });
    } catch (error) {
      const why = outageOf(error, root, 'backupFolderAt')?.messageData ?? msg('backupFolderNotMade', { folder: root });
      throw refusal('backupFailed', { why }).within('noBackupMade');
    }
    const name = nameFor(uid, number, atMs, reason);
    const path = join(folder, name);
    await write(path);
    // The backup is made, so a failure from here on must not be reported as its failure.
    await rotate(folder, { name, uid, number, atMs, reason }, this.#source, spared).catch(() => {});
    return path;
  }

  #folders(uid: string | undefined): layout.LedgerFolder[] {
    return uid ? layout.ledgerFoldersIn(this.#roots.all, uid) : [];
  }

  async #identify(): Promise<Identity> {
    const isFile = dialectOf(this.#location) === 'sqlite';
    const read = await files.headOf(this.#source).catch(() => undefined);
    const home = isFile ? files.realPathOf(this.#location) : (read?.home ?? '');
    if (!read) {
      const known = home && layout.ledgerFoldersIn(this.#roots.all).find((folder) => folder.home === home);
      return { uid: known ? known.uid : undefined, home };
    }
    const head = { ...read, home };
    return { uid: await uidOf(head, this.#source, (uid) => this.#folders(uid)[0]?.home), home, head };
  }

  /** A file's go by its place. Those of a file since renamed, or of a database with several ledgers, go by History. */
  async #firstReleaseFiles(): Promise<layout.BackupFile[]> {
    const found: layout.BackupFile[] = [];
    const isFile = dialectOf(this.#location) === 'sqlite';
    const folders = layout.firstReleaseFoldersIn(this.#roots.all, this.#location);
    const began = folders.length > 0 ? await files.firstWriteOf(this.#source).catch(() => undefined) : undefined;
    for (const { path, isForThisPlace } of folders) {
      for (const file of layout.backupsIn(path)) {
        const isOurs =
          (isForThisPlace && isFile) ||
          (await files.firstWriteOf(file.path).then(
            (atMs) => atMs === began && (atMs > 0 || isForThisPlace),
            () => isForThisPlace,
          ));
        if (isOurs) found.push(file);
      }
    }
    return found;
  }
}

type Write = (file: string) => Promise<unknown>;

export function folderFor(options: BackupPlaces & { readonly location: string }, standIn?: string): BackupFolder {
  return new BackupFolder(options.backupRoot(), options.location, standIn);
}
