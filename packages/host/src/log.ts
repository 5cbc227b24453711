import { appendFileSync, existsSync, readFileSync, renameSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { ensureFolder } from '@lek/database';
import { pino, type Logger } from 'pino';

export const MAX_LOG_BYTES = 1_000_000;
export const LOG_FILES_KEPT = 3;
const LINES_SHOWN = 30;

export interface ErrorFacts {
  readonly type: string;
  readonly code?: string;
  readonly frames?: readonly string[];
}

/** What may be logged of an error. Its message may not: refusals, databases and ORMs all quote amounts in theirs. */
export function factsOf(error: unknown): ErrorFacts {
  if (!(error instanceof Error)) return { type: typeof error };
  const code = 'code' in error && typeof error.code === 'string' ? error.code : undefined;
  const frames = error.stack
    ?.replace(error.message, '')
    .split('\n')
    .filter((line) => /^\s+at .*:\d+:\d+\)?$/.test(line));
  return { type: error.name, code, frames: frames?.map((frame) => frame.trim()) };
}

/** `lek.log`, with the files before it as `lek.1.log` and `lek.2.log`. */
export class LocalLog {
  readonly file: string;
  readonly #folder: string;
  readonly #logger: Logger;

  constructor(folder: string) {
    this.#folder = folder;
    this.file = join(folder, 'lek.log');
    this.#logger = pino(
      { base: { pid: process.pid }, timestamp: pino.stdTimeFunctions.isoTime },
      { write: (line) => this.#append(line) },
    );
  }

  /** `what` is the program's own words, never a user's. */
  note(what: string): void {
    this.#logger.info(what);
  }

  failure(what: string, error: unknown): void {
    this.#logger.error(factsOf(error), what);
  }

  lastLines(): string[] {
    return existsSync(this.file) ? readFileSync(this.file, 'utf8').trimEnd().split('\n').slice(-LINES_SHOWN) : [];
  }

  /** The file is opened for each line, so that the app and a command can share it, and a crash loses nothing. */
  #append(line: string): void {
    const older = (age: number): string => (age === 0 ? this.file : join(this.#folder, `lek.${age}.log`));
    try {
      ensureFolder(this.#folder);
      if ((statSync(this.file, { throwIfNoEntry: false })?.size ?? 0) + line.length > MAX_LOG_BYTES) {
        for (let age = LOG_FILES_KEPT - 1; age > 0; age -= 1)
          if (existsSync(older(age - 1))) renameSync(older(age - 1), older(age));
      }
      appendFileSync(this.file, line, { mode: 0o600 });
    } catch {
      // A full disk must not turn one failure into two.
    }
  }
}
