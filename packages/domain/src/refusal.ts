import { english, msg, type MessageId, type ValuesFor } from './message.ts';
import { REFUSALS } from './messages/refusals.ts';
import type { Arguments, Message, Value, Values } from './translator.ts';

export const REFUSAL_CODES = [
  'INVALID',
  'NOT_FOUND',
  'CONFLICT',
  'IN_USE',
  'LOCKED',
  'UNAUTHORIZED',
  'FORBIDDEN',
  'TOO_MANY',
  'UNAVAILABLE',
] as const;
export type RefusalCode = (typeof REFUSAL_CODES)[number];

/** Why, for a program that must act on it. A reason is the id of its sentence, which is for people and may change. */
export type RefusalReason = { [Code in RefusalCode]: keyof (typeof REFUSALS)[Code] }[RefusalCode];

/** Where in the input the fault lies, such as `['items', 2, 'amount']`. */
export type FieldPath = readonly (string | number)[];

/** A refusal from another version of LEK may have no reason. */
export interface RefusalDetails {
  readonly reason?: RefusalReason;
  readonly values?: Values;
  /** What is said around the reason's sentence, such as its place. Each takes the one before as its `cause`. */
  readonly context?: readonly Message[];
  readonly path?: FieldPath;
  /** The stored record that stood in the way. */
  readonly record?: { readonly kind: string; readonly id: number };
}

function messageOf({ reason, values = {}, context = [] }: RefusalDetails, fallback: string): Message {
  return context.reduce(
    (cause, around) => ({ id: around.id, values: { ...around.values, cause } }),
    reason ? { id: reason, values } : msg('verbatim', { text: fallback }),
  );
}

/** An expected "no", made by `refusal`. Nothing has changed, unless its reason is `outcomeUnknown`. */
export class Refusal extends Error {
  override readonly name = 'Refusal';
  readonly code: RefusalCode;
  readonly details: RefusalDetails;

  constructor(code: RefusalCode, message: string, details: RefusalDetails = {}) {
    super(message);
    this.code = code;
    this.details = details;
  }

  /** The whole of its message as data, to translate or to put inside another. */
  get messageData(): Message {
    return messageOf(this.details.reason ? this.details : {}, this.message);
  }

  is(...reasons: readonly RefusalReason[]): boolean {
    return reasons.some((reason) => reason === this.details.reason);
  }

  at(...path: FieldPath): Refusal {
    return new Refusal(this.code, this.message, { ...this.details, path });
  }

  about({ kind, id }: { kind: string; id: number }): Refusal {
    return new Refusal(this.code, this.message, { ...this.details, record: { kind, id } });
  }

  /** The same reason, as the `{cause}` of a longer message. */
  within<Id extends MessageId>(id: Id, ...values: Arguments<Omit<ValuesFor<Id>, 'cause'>>): Refusal;
  within(id: MessageId, values: Values = {}): Refusal {
    const context = [...(this.details.context ?? []), { id, values }];
    return new Refusal(this.code, english({ id, values: { ...values, cause: this.message } }), {
      ...this.details,
      context,
    });
  }

  /** With another value wherever it has `old`, however deep, such as a file's name for that of its private copy. */
  replacing(old: Value, replacement: Value): Refusal {
    const wanted = JSON.stringify(old);
    const inValues = (values: Values): Values =>
      Object.fromEntries(Object.entries(values).map(([name, value]) => [name, swap(value)]));
    const inMessage = ({ id, values }: Message): Message => ({ id, values: inValues(values) });
    const swap = (value: Value): Value => {
      if (JSON.stringify(value) === wanted) return replacement;
      if (typeof value === 'string' && typeof old === 'string' && typeof replacement === 'string')
        return value.replaceAll(old, () => replacement);
      if (typeof value !== 'object') return value;
      return 'id' in value ? inMessage(value) : value.map(swap);
    };
    const { reason, values = {}, context } = this.details;
    if (!reason) return this;
    const details = { ...this.details, values: inValues(values), ...(context && { context: context.map(inMessage) }) };
    return new Refusal(this.code, english(messageOf(details, this.message)), details);
  }
}

function codeOf(reason: string): RefusalCode | undefined {
  return REFUSAL_CODES.find((code) => Object.hasOwn(REFUSALS[code], reason));
}

export function isRefusalReason(reason: string): reason is RefusalReason {
  return codeOf(reason) !== undefined;
}

/** For a message that was made before it was known to be a refusal. */
export function refusalOf(message: Message<RefusalReason>): Refusal {
  return new Refusal(codeOf(message.id) ?? 'INVALID', english(message), { reason: message.id, values: message.values });
}

/** Its code and its English come from `messages/refusals.ts`. */
export function refusal<Reason extends RefusalReason>(reason: Reason, ...values: Arguments<ValuesFor<Reason>>): Refusal;
export function refusal(id: RefusalReason, values: Values = {}): Refusal {
  return refusalOf({ id, values });
}

/** What a schema found wrong, in zod's form. */
interface Issue {
  readonly message: string;
  /** Set where the check has a reason of LEK's own. */
  readonly said?: Message;
}

const ISSUE_FACTS = ['code', 'expected', 'minimum', 'maximum', 'format'];

export function refusalOfIssue(issue: Issue): Refusal {
  const { said, message: detail } = issue;
  if (said && isRefusalReason(said.id)) return refusalOf({ id: said.id, values: said.values });
  const facts = Object.entries(issue).filter(
    ([name, fact]) => ISSUE_FACTS.includes(name) && ['string', 'number'].includes(typeof fact),
  );
  return refusal('badInput', { ...Object.fromEntries(facts), detail });
}

export function isRefusal(error: unknown, ...reasons: readonly RefusalReason[]): error is Refusal {
  return error instanceof Refusal && error.is(...reasons);
}

type Place = string | Message;

/** Runs `work`, and puts the place before the message of any refusal from it. A place in words is a message. */
export function atPlace<Result>(place: Place | (() => Place), work: () => Result, path?: FieldPath): Result {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    throw (path ? error.at(...path) : error).within('at', { place: typeof place === 'function' ? place() : place });
  }
}
