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

/** Where in the input the fault lies, such as `['items', 2, 'amount']`. */
export type FieldPath = readonly (string | number)[];

/** Why, for a program that must act on it. Messages are for people, and may change. */
export const REFUSAL_REASONS = [
  'busy',
  'unreachable',
  'diskFull',
  'diskFailing',
  'readOnly',
  'noAccess',
  'damaged',
  'notALedger',
  'failedCheck',
  'outcomeUnknown',
  'cancelled',
  'fileLost',
  'isBackup',
  'backupFailed',
  'restoreFailed',
] as const;
export type RefusalReason = (typeof REFUSAL_REASONS)[number];

export interface RefusalDetails {
  readonly reason?: RefusalReason;
  readonly path?: FieldPath;
  /** The stored record that stood in the way. */
  readonly record?: { readonly kind: string; readonly id: number };
}

/** An expected "no". Its message is written for the user, and nothing has changed unless its reason is `outcomeUnknown`. */
export class Refusal extends Error {
  override readonly name = 'Refusal';
  readonly code: RefusalCode;
  readonly details: RefusalDetails;

  constructor(code: RefusalCode, message: string, details: RefusalDetails = {}) {
    super(message);
    this.code = code;
    this.details = details;
  }

  reworded(message: string): Refusal {
    return new Refusal(this.code, message, this.details);
  }
}

export function invalid(message: string, path?: FieldPath): Refusal {
  return new Refusal('INVALID', message, path && { path });
}

/** Runs `work`, and puts the place before the message of any refusal from it. */
export function atPlace<Result>(place: () => string, work: () => Result, path?: FieldPath): Result {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    throw new Refusal(error.code, `${place()}: ${error.message}`, { ...error.details, ...(path && { path }) });
  }
}

export function cancelled(): Refusal {
  return new Refusal('UNAVAILABLE', 'this was cancelled, and nothing has changed', { reason: 'cancelled' });
}
