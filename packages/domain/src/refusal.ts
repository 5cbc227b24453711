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

export interface RefusalDetails {
  readonly path?: FieldPath;
  /** The stored record that stood in the way. */
  readonly record?: { readonly kind: string; readonly id: number };
}

/** An expected "no". Its message is written for the user, and nothing has changed. */
export class Refusal extends Error {
  override readonly name = 'Refusal';
  readonly code: RefusalCode;
  readonly details: RefusalDetails;

  constructor(code: RefusalCode, message: string, details: RefusalDetails = {}) {
    super(message);
    this.code = code;
    this.details = details;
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
