import { existsSync, mkdirSync } from 'node:fs';

/** A recursive `mkdir` of a folder that exists is no error, except for the root of a drive on Windows. */
export function ensureFolder(path: string, mode?: number): void {
  if (!existsSync(path)) mkdirSync(path, { recursive: true, mode });
}
