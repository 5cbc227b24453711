import { isRefusalReason, Refusal, REFUSAL_CODES, refusalOfIssue } from '@lek/domain';
import type { RefusalCode, RefusalDetails } from '@lek/domain';
import { ORPCError, ValidationError } from '@orpc/contract';
import { z } from 'zod';
import * as value from './values.ts';

const details = z.object({
  reason: z.string().optional().describe('Why, as a word that stays when the message changes'),
  values: value.messageValues.optional(),
  context: value
    .list(value.message)
    .optional()
    .describe('What is said around the reason, such as its place, innermost first'),
  path: z
    .array(z.union([z.string(), z.number()]))
    .readonly()
    .optional(),
  record: z.object({ kind: z.string(), id: z.number() }).optional(),
});

export const refusals = {
  INVALID: { status: 400, data: details },
  NOT_FOUND: { status: 404, data: details },
  CONFLICT: { status: 409, data: details },
  IN_USE: { status: 409, data: details },
  LOCKED: { status: 423, data: details },
  UNAUTHORIZED: { status: 401, data: details },
  FORBIDDEN: { status: 403, data: details },
  TOO_MANY: { status: 429, data: details },
  UNAVAILABLE: { status: 503, data: details },
} satisfies Record<RefusalCode, { status: number; data: typeof details }>;

function refusalOfBadInput(error: unknown): Refusal | undefined {
  if (!(error instanceof ORPCError && error.code === 'BAD_REQUEST' && error.cause instanceof ValidationError)) {
    return undefined;
  }
  const [issue] = error.cause.issues;
  const path = (issue?.path ?? [])
    .map((step) => (typeof step === 'object' ? step.key : step))
    .filter((step) => typeof step !== 'symbol');
  return refusalOfIssue(issue ?? error).at(...path);
}

/** On the service's side: a refusal, or input that failed its schema, becomes a typed error. The rest stay as they are. */
export function toRpcError(error: unknown): unknown {
  const refusal = error instanceof Refusal ? error : refusalOfBadInput(error);
  if (!refusal) return error;
  const { code, message, details: data } = refusal;
  return new ORPCError(code, { status: refusals[code].status, message, data, defined: true });
}

export function detailsFrom(data: unknown): RefusalDetails {
  const { reason, ...rest } = details.safeParse(data).data ?? {};
  // A later server may give a reason that is not known here.
  return reason !== undefined && isRefusalReason(reason) ? { reason, ...rest } : rest;
}

/** On the caller's side: the refusal as the service made it, or nothing if the error was unexpected. */
export function refusalFrom(error: unknown): Refusal | undefined {
  if (error instanceof Refusal) return error;
  if (!(error instanceof ORPCError)) return undefined;
  const code = REFUSAL_CODES.find((known) => known === error.code);
  return code && new Refusal(code, error.message, detailsFrom(error.data));
}
