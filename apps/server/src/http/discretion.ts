import { absolute, describeLocation } from '@lek/database/location';
import { detailsFrom, refusalFrom, toRpcError } from '@lek/contract';
import { english, msg, refusal, Refusal, type MessageId, type RefusalReason } from '@lek/domain';

/** What is said in place of a message that names the database. The reason stays, since programs act on it. */
const OUTAGES = new Map<RefusalReason | undefined, Extract<MessageId, `server${string}`>>([
  ['busy', 'serverBusy'],
  ['diskFull', 'serverDiskFull'],
  ['readOnly', 'serverReadOnly'],
  ['damaged', 'serverDamaged'],
  ['fileLost', 'serverFileLost'],
  ['unreachable', 'serverDatabaseDown'],
  ['outcomeUnknown', 'serverDatabaseDown'],
  ['diskFailing', 'serverDatabaseDown'],
  ['noAccess', 'serverDatabaseDown'],
]);
/** These are written for callers. They may name a backup, which is not for a stranger to know. */
const FOR_USERS = ['outcomeUnknown', 'cancelled', 'fileLost', 'backupFailed', 'restoreFailed'] as const;

function outage({ code, details: { reason } }: Refusal): Refusal {
  const id = OUTAGES.get(reason);
  if (!id) return refusal('serverDatabaseDown');
  const instead = { id, values: {} };
  return new Refusal(code, english(instead), { reason, values: {}, context: [instead] });
}

/** Where the ledger is kept is for the server's log, and not for its callers. */
export class Discretion {
  readonly #place: string | undefined;

  constructor(location?: string) {
    this.#place = location && describeLocation(absolute(location.trim()));
  }

  /** The error that a caller may see. An unexpected one is never passed on with its message anyway. */
  error(error: unknown, isSignedIn = false): unknown {
    const refused = refusalFrom(error);
    if (!refused) return error;
    const isShown = refused.code !== 'UNAVAILABLE' || (isSignedIn && refused.is(...FOR_USERS));
    if (!isShown) return toRpcError(outage(refused));
    if (!this.#place) return toRpcError(refused);
    const { code, message, details } = refused
      .replacing(msg('ledgerAt', { location: this.#place }), msg('serverDatabase'))
      .replacing(this.#place, msg('serverDatabase'));
    // The address may also be inside a text that is not LEK's own, such as a driver's.
    return toRpcError(new Refusal(code, this.#text(message), detailsFrom(this.report(details))));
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
    const names = [english(msg('ledgerAt', { location: this.#place })), this.#place].map((name) => RegExp.escape(name));
    return text.replaceAll(new RegExp(`(?:${names.join('|')})(?![\\w-]|\\.\\w)`, 'g'), english(msg('serverDatabase')));
  }
}
