import { absolute, describeLocation } from '@lek/database/location';
import { refusalFrom, toRpcError } from '@lek/contract';
import type { RefusalReason } from '@lek/domain';

const DATABASE_DOWN = 'the server cannot reach its database just now: try again in a moment';
const THE_DATABASE = "the server's database";

/** In place of messages that name the database. */
const OUTAGES: Partial<Record<RefusalReason, string>> = {
  busy: "the server's database is busy, and nothing has changed: try again in a moment",
  diskFull: "the server's disk is full, so nothing can be saved",
  readOnly: "the server's database is read-only, so nothing can be saved",
  damaged: "the server's database is damaged: restore it from a backup",
  fileLost: "the server's ledger file has been moved or replaced, so nothing can be saved",
};
/** These are written for callers. They may name a backup, which is not for a stranger to know. */
const FOR_USERS: readonly (RefusalReason | undefined)[] = [
  'outcomeUnknown',
  'cancelled',
  'fileLost',
  'backupFailed',
  'restoreFailed',
];

/** Where the ledger is kept is for the server's log, and not for its callers. */
export class Discretion {
  readonly #place: string | undefined;

  constructor(location?: string) {
    this.#place = location && describeLocation(absolute(location.trim()));
  }

  /** The error that a caller may see. An unexpected one is never passed on with its message anyway. */
  error(error: unknown, isSignedIn = false): unknown {
    const refusal = refusalFrom(error);
    if (!refusal) return error;
    const { code, message, details } = refusal;
    const isShown = code !== 'UNAVAILABLE' || (isSignedIn && FOR_USERS.includes(details.reason));
    const outage = (details.reason && OUTAGES[details.reason]) ?? DATABASE_DOWN;
    return toRpcError(refusal.reworded(isShown ? this.#text(message) : outage));
  }

  /** For an answer that reports on failures, as the list of backups does. Not for users' text. */
  report(value: unknown): unknown {
    if (typeof value === 'string') return this.#text(value);
    if (Array.isArray(value)) return value.map((each) => this.report(each));
    if (typeof value !== 'object' || value === null) return value;
    return Object.fromEntries(Object.entries(value).map(([name, each]) => [name, this.report(each)]));
  }

  #text(text: string): string {
    if (!this.#place) return text;
    // A longer name is another file's, such as a copy that the caller is being told about.
    const place = `${RegExp.escape(this.#place)}(?![\\w-]|\\.\\w)`;
    return text.replaceAll(new RegExp(`(?:the ledger at )?${place}`, 'g'), THE_DATABASE);
  }
}
