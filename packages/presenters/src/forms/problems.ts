import { refusalFrom } from '@lek/contract';
import type { FieldPath, RefusalCode, RefusalDetails, RefusalReason } from '@lek/domain';

/** Something that went wrong, ready to show. */
export interface Problem {
  readonly code: RefusalCode | 'UNEXPECTED';
  readonly reason?: RefusalReason;
  readonly message: string;
  /** The field at fault, such as `items.2.amount`. Empty if it is the form as a whole. */
  readonly field: string;
  readonly record?: RefusalDetails['record'];
}

export interface Loading {
  readonly busy: boolean;
  readonly problem: Problem | null;
}

/** A message for each field at fault. */
export type FieldMessages = Readonly<Record<string, string>>;

export function fieldOf(path: FieldPath): string {
  return path.join('.');
}

export function sentence(message: string): string {
  return message.charAt(0).toUpperCase() + message.slice(1);
}

export function problemFrom(error: unknown): Problem {
  const refusal = refusalFrom(error);
  if (!refusal) {
    const cause = error instanceof Error ? error.message : String(error);
    return { code: 'UNEXPECTED', message: `The ledger did not answer as it should (${cause}). Try again.`, field: '' };
  }
  const { reason, path = [], record } = refusal.details;
  return { code: refusal.code, reason, message: sentence(refusal.message), field: fieldOf(path), record };
}

/** The message for a field, if the problem lies in it or in a part of it. */
export function messageAt(problem: Problem | null, ...path: FieldPath): string | undefined {
  return problem && `${problem.field}.`.startsWith(`${fieldOf(path)}.`) ? problem.message : undefined;
}
