import { randomUUID } from 'node:crypto';
import { closeSync, existsSync, fsyncSync, openSync, readSync, renameSync, rmSync, statSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { APPLICATION_ID } from '../sqlite/sqlite-database.ts';

const SIDE_FILES = ['-wal', '-shm', '-journal'];
const DRAFT_ENDING = '.partial';

export type FileKind = 'nothing' | 'backup' | 'ledger' | 'other database' | 'other';

/** Told from SQLite's header, without opening the file as a database. A ledger in use has a write-ahead log. */
export function kindOfFile(path: string): FileKind {
  if (!existsSync(path)) return 'nothing';
  if (!statSync(path).isFile()) return 'other';
  const header = Buffer.alloc(72);
  const file = openSync(path, 'r');
  try {
    if (readSync(file, header) === 0) return 'nothing';
  } finally {
    closeSync(file);
  }
  if (header.toString('latin1', 0, 16) !== 'SQLite format 3\0') return 'other';
  // A new ledger's id may still be in its log.
  const isOurs =
    header.readUInt32BE(68) === APPLICATION_ID || (header.readUInt32BE(68) === 0 && existsSync(`${path}-wal`));
  if (!isOurs) return 'other database';
  return header[18] === 1 ? 'backup' : 'ledger';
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
    for (const ending of ['', ...SIDE_FILES]) rmSync(draft + ending, { force: true });
  }
}

function flush(path: string, flags: string): void {
  const file = openSync(path, flags);
  try {
    fsyncSync(file);
  } finally {
    closeSync(file);
  }
}

/** The final name holds the old file or the whole new one, even after a power cut. */
export function publishDraft(draft: string, path: string): void {
  flush(draft, 'r+');
  // SQLite would apply an old file's log to the new one.
  for (const ending of SIDE_FILES) rmSync(path + ending, { force: true });
  renameSync(draft, path);
  // Windows cannot open a folder, and has no need to.
  if (process.platform !== 'win32') flush(dirname(path), 'r');
}
