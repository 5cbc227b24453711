import { absolute, describeLocation } from '@lek/backend/settings';
import { refusalFrom, toRpcError } from '@lek/contract';
import { Refusal } from '@lek/domain';

const DATABASE_DOWN = 'the server cannot reach its database just now: try again in a moment';
const THE_DATABASE = "the server's database";

/** Where the ledger is kept is for the server's log, and not for its callers. */
export class Discretion {
  readonly #place: string | undefined;

  constructor(location?: string) {
    this.#place = location && describeLocation(absolute(location.trim()));
  }

  /** The error that a caller may see. An unexpected one is never passed on with its message anyway. */
  error(error: unknown): unknown {
    const refusal = refusalFrom(error);
    if (!refusal) return error;
    const { code, message, details } = refusal;
    return toRpcError(new Refusal(code, code === 'UNAVAILABLE' ? DATABASE_DOWN : this.#text(message), details));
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
