import { randomUUID } from 'node:crypto';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, dirname, join, resolve } from 'node:path';
import { APPLICATION_ID, hasCode, patiently, SIDE_FILES, withConnection } from '../sqlite/connections.ts';

const DRAFT_ENDING = '.partial';

export type FileKind = 'nothing' | 'backup' | 'ledger' | 'damaged' | 'other database' | 'other';

/**
 * A backup stands alone, while a ledger has a write-ahead log. Only SQLite may look: closing a file in any other way
 * drops every lock that this process holds on it.
 */
export async function kindOfFile(path: string): Promise<FileKind> {
  const stats = fs.existsSync(path) ? fs.statSync(path) : undefined;
  if (stats && !stats.isFile()) return 'other';
  if (!stats || stats.size === 0) return 'nothing';
  try {
    return await patiently(() =>
      withConnection(path, (file) => {
        if (file.pragma('application_id', { simple: true }) !== APPLICATION_ID) return 'other database';
        return file.pragma('journal_mode', { simple: true }) === 'wal' ? 'ledger' : 'backup';
      }),
    );
  } catch (error) {
    if (hasCode(error, 'SQLITE_NOTADB')) return 'other';
    if (hasCode(error, 'SQLITE_CORRUPT')) return 'damaged';
    throw error;
  }
}

/** Whether any other connection, in this process or another, has the file open. */
export function isOpenElsewhere(path: string): boolean {
  if (!fs.existsSync(path)) return false;
  // SQLite takes an empty log for none, and would then stop at a damaged header before it tried the lock.
  if (fs.statSync(`${path}-wal`, { throwIfNoEntry: false })?.size === 0) fs.appendFileSync(`${path}-wal`, '\0');
  try {
    withConnection(path, (file) => file.exec('pragma locking_mode = exclusive').exec('begin exclusive'));
    return false;
  } catch (error) {
    return hasCode(error, 'SQLITE_BUSY');
  }
}

/** The file that a path leads to through any links, even if that file is not there. */
export function realPathOf(location: string): string {
  const path = resolve(location);
  if (fs.existsSync(path)) return fs.realpathSync(path);
  const isLink = fs.existsSync(dirname(path)) && fs.lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink();
  const target = isLink ? resolve(dirname(path), fs.readlinkSync(path)) : path;
  return fs.existsSync(dirname(target)) ? join(fs.realpathSync(dirname(target)), basename(target)) : target;
}

export interface PrivateFile {
  readonly path: string;
  remove(): void;
}

/** A free name for a working copy, which only this user can read. */
export function privateFile(): PrivateFile {
  const folder = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), 'lek-copy-')));
  return { path: join(folder, 'copy.lek'), remove: () => fs.rmSync(folder, { recursive: true, force: true }) };
}

export function isDraft(name: string): boolean {
  return name.startsWith('.') && name.includes(DRAFT_ENDING);
}

/** Gives `work` a free name beside `path`, and clears away whatever is left under it. */
export async function withDraftBeside<Result>(path: string, work: (draft: string) => Promise<Result>): Promise<Result> {
  const draft = join(dirname(path), `.${basename(path).slice(0, 100)}.${randomUUID().slice(0, 8)}${DRAFT_ENDING}`);
  try {
    return await work(draft);
  } finally {
    for (const ending of ['', ...SIDE_FILES]) if (fs.existsSync(draft + ending)) fs.rmSync(draft + ending);
  }
}

function flush(path: string, flags: string): void {
  const file = fs.openSync(path, flags);
  try {
    fs.fsyncSync(file);
  } finally {
    fs.closeSync(file);
  }
}

/** So that what root restores still belongs to the user who runs LEK. Nobody else may give a file away. */
export function giveTo(owner: fs.Stats, path: string): void {
  try {
    fs.chownSync(path, process.geteuid?.() === 0 ? owner.uid : -1, owner.gid);
  } catch {
    // It stays this user's, which is the best that they can do.
  }
}

/** The final name holds the old file or the whole new one, even after a power cut. Neither may be open. */
export function publishDraft(draft: string, path: string): void {
  flush(draft, 'r+');
  const old = fs.statSync(path, { throwIfNoEntry: false });
  if (old) {
    giveTo(old, draft);
    fs.chmodSync(draft, old.mode);
  }
  // SQLite would apply an old file's log to the new one.
  for (const ending of SIDE_FILES) fs.rmSync(path + ending, { force: true });
  fs.renameSync(draft, path);
  // Windows cannot open a folder, and has no need to.
  if (process.platform !== 'win32') flush(dirname(path), 'r');
}
