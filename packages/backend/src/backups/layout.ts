import { hash } from 'node:crypto';
import { readdirSync, readFileSync, renameSync, statSync, writeFileSync } from 'node:fs';
import { join, parse, resolve } from 'node:path';
import { describeLocation, dialectOf } from '@lek/database';
import { readName, type BackupName } from './names.ts';

// A root has a folder for each ledger, named `LABEL-ID`. The first release named it after the ledger's place.

const NOTE = 'ledger.json';

export interface BackupFile extends BackupName {
  readonly path: string;
  readonly bytes: number;
}

/** What finds a ledger's backups when the ledger itself cannot be read. */
export interface FolderNote {
  readonly home: string;
  readonly lastNumber: number;
}

export interface LedgerFolder extends FolderNote {
  readonly path: string;
  readonly uid: string;
  readonly notedAtMs: number;
}

function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder);
  } catch {
    return [];
  }
}

/** Files that LEK did not name are never listed or removed. */
export function backupsIn(folder: string): BackupFile[] {
  return namesIn(folder).flatMap((name) => {
    const [read, path] = [readName(name), join(folder, name)];
    const stats = read && statSync(path, { throwIfNoEntry: false });
    return read && stats?.isFile() ? [{ ...read, path, bytes: stats.size }] : [];
  });
}

export function latestFirst(left: BackupName, right: BackupName): number {
  return (right.number ?? 0) - (left.number ?? 0) || right.atMs - left.atMs;
}

function folderAt(path: string, uid: string): LedgerFolder {
  try {
    const { home, lastNumber } = JSON.parse(readFileSync(join(path, NOTE), 'utf8'));
    const notedAtMs = statSync(join(path, NOTE)).mtimeMs;
    return { path, uid, home: String(home), lastNumber: Number.isInteger(lastNumber) ? lastNumber : 0, notedAtMs };
  } catch {
    return { path, uid, home: '', lastNumber: 0, notedAtMs: 0 };
  }
}

/** Those that were used last come first. */
export function ledgerFoldersIn(roots: readonly string[], uid?: string): LedgerFolder[] {
  return roots
    .flatMap((root) =>
      namesIn(root).flatMap((name) => {
        const found = /-([0-9a-f]{16})$/.exec(name)?.[1];
        return found && found === (uid ?? found) ? [folderAt(join(root, name), found)] : [];
      }),
    )
    .toSorted((left, right) => right.notedAtMs - left.notedAtMs);
}

export function writeNote(folder: string, note: FolderNote): void {
  const draft = join(folder, `.${NOTE}.${process.pid}.partial`);
  writeFileSync(draft, `${JSON.stringify(note)}\n`);
  renameSync(draft, join(folder, NOTE));
}

/** Without the user, the password and the options, which may change while the ledger stays the same. */
function placeOf(location: string): string {
  if (dialectOf(location) === 'sqlite') return resolve(location);
  return describeLocation(location)
    .replace(/^.*@|^.*?\/\//, '')
    .replace(/\?.*/, '');
}

export function labelOf(location: string): string {
  return parse(placeOf(location))
    .name.replaceAll(/[^\p{L}\p{N}]+/gu, '-')
    .slice(0, 40);
}

/** The first release's folders. One that `isForThisPlace` may still hold another PostgreSQL schema's backups. */
export function firstReleaseFoldersIn(
  roots: readonly string[],
  location: string,
): { path: string; isForThisPlace: boolean }[] {
  const own = `${labelOf(location)}-${hash('sha256', placeOf(location)).slice(0, 8)}`;
  return roots.flatMap((root) =>
    namesIn(root)
      .filter((name) => /-[0-9a-f]{8}$/.test(name))
      .map((name) => ({ path: join(root, name), isForThisPlace: name === own })),
  );
}
