import { hash } from 'node:crypto';
import { accessSync, chmodSync, constants, statSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import Sqlite from 'better-sqlite3';
import { MAX_BUSY_WAIT_MS } from './settings.ts';

/** "LEK1", in the file's header. */
export const APPLICATION_ID = 0x4c454b31;
export const SIDE_FILES = ['-wal', '-shm', '-journal'];
const RETRY_MS = 5;

export function hasCode(error: unknown, ...starts: readonly string[]): boolean {
  return error instanceof Sqlite.SqliteError && starts.some((start) => error.code.startsWith(start));
}

export function isUnreadable(error: unknown): boolean {
  return hasCode(error, 'SQLITE_CORRUPT', 'SQLITE_NOTADB', 'SQLITE_IOERR_SHORT_READ');
}

export function isWritable(path: string): boolean {
  try {
    accessSync(path, constants.W_OK);
    return true;
  } catch {
    return false;
  }
}

/** SQLite gives its side files the ledger's permissions, so they stay read-only after the ledger has been made writable. */
function unlockSideFiles(path: string): void {
  const locked = SIDE_FILES.map((ending) => path + ending).filter(
    (side) => statSync(side, { throwIfNoEntry: false }) && !isWritable(side),
  );
  try {
    if (locked.length > 0 && isWritable(path)) for (const side of locked) chmodSync(side, statSync(path).mode);
  } catch {
    // They are someone else's. A write will say that the ledger is read-only.
  }
}

/** It never waits for a lock, since that would stop the whole process: see `patiently`. */
export function connectTo(path: string): Sqlite.Database {
  unlockSideFiles(path);
  // SQLite has no hash function, and a migration needs one.
  return new Sqlite(path, { fileMustExist: true, timeout: 0 }).function('sha256_base64url', (text) =>
    hash('sha256', String(text), 'base64url'),
  );
}

export function withConnection<Result>(path: string, work: (file: Sqlite.Database) => Result): Result {
  const file = connectTo(path);
  try {
    return work(file);
  } finally {
    file.close();
  }
}

/** Tries again while another connection holds the lock, and lets the rest of the process run meanwhile. */
export async function patiently<Result>(work: () => Result): Promise<Result> {
  for (const deadline = performance.now() + MAX_BUSY_WAIT_MS; ; await sleep(RETRY_MS)) {
    try {
      return work();
    } catch (error) {
      if (!hasCode(error, 'SQLITE_BUSY') || performance.now() > deadline) throw error;
    }
  }
}
