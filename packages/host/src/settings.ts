import { readFileSync, renameSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import type { DatabaseChoice } from '@lek/contract';
import { ensureFolder } from '@lek/database';
import { ORMS, type Orm } from '@lek/contract/orms';
import type { Places } from './places.ts';

export * from './places.ts';

/** The quickest and lightest of the three here: see docs/performance.md. */
export const DEFAULT_ORM: Orm = 'typeorm';

export interface WindowPlace {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
  readonly maximized: boolean;
}

export interface Settings {
  readonly orm: Orm;
  readonly database: DatabaseChoice;
  /** The real ledgers that the app has had open, latest first. */
  readonly recent: readonly string[];
  /** The family server last connected to. With a token, it is what the app opens. */
  readonly serverUrl?: string;
  readonly serverName?: string;
  readonly serverToken?: string;
  /** Used again if it is free, because a browser keeps its preferences by port. */
  readonly browserPort?: number;
  readonly window?: WindowPlace;
  /** Where backups go, if the user has chosen. */
  readonly backupFolder?: string;
  /** Where backups have gone before, so that they are still found. */
  readonly usedBackupFolders: readonly string[];
}

function savedIn(file: string): Partial<Record<string, unknown>> {
  try {
    return { ...JSON.parse(readFileSync(file, 'utf8')) };
  } catch {
    return {};
  }
}

function text(value: unknown): string | undefined {
  return typeof value === 'string' ? value : undefined;
}

function texts(value: unknown): string[] {
  return Array.isArray(value) ? value.flatMap((each) => text(each) ?? []) : [];
}

function windowPlace(value: unknown): WindowPlace | undefined {
  const { x, y, width, height, maximized } = Object(value);
  return [x, y, width, height].every(Number.isInteger)
    ? { x, y, width, height, maximized: maximized === true }
    : undefined;
}

/** Whatever is missing or damaged takes its default. Every command reads this, so it loads no schema library. */
export function readSettings({ settingsFile }: Places): Settings {
  const saved = savedIn(settingsFile);
  return {
    orm: ORMS.find((orm) => orm === saved.orm) ?? DEFAULT_ORM,
    database: saved.database === 'testing' ? 'testing' : 'real',
    recent: texts(saved.recent),
    usedBackupFolders: texts(saved.usedBackupFolders),
    backupFolder: text(saved.backupFolder),
    serverUrl: text(saved.serverUrl),
    serverName: text(saved.serverName),
    serverToken: text(saved.serverToken),
    browserPort: typeof saved.browserPort === 'number' ? saved.browserPort : undefined,
    window: windowPlace(saved.window),
  };
}

/** Readable by its owner alone, since a database address may hold a password. */
export function saveSettings({ settingsFile }: Places, changes: Partial<Settings>): void {
  const draft = `${settingsFile}.${process.pid}`;
  try {
    ensureFolder(dirname(settingsFile));
    writeFileSync(draft, `${JSON.stringify({ ...savedIn(settingsFile), ...changes }, null, 2)}\n`, { mode: 0o600 });
    renameSync(draft, settingsFile);
  } catch (error) {
    // Not being remembered is no reason to keep anyone from their ledger.
    console.error(`LEK's settings were not saved: ${error instanceof Error ? error.message : String(error)}`);
  }
}

export function lastUsedLedger({ database, recent }: Settings, places: Places): string {
  return database === 'testing' ? places.testingLedger : (recent[0] ?? places.firstLedger);
}
