import * as domain from '@lek/domain';
import { z } from 'zod';

/** Lets a domain parser judge an input, so that its rule and its message are written once. */
export function checkedBy<Input, Output>(parse: (input: Input) => Output) {
  return (input: Input, context: z.RefinementCtx): Output => {
    try {
      return parse(input);
    } catch (error) {
      if (!(error instanceof domain.Refusal)) throw error;
      context.addIssue({ code: 'custom', message: error.message });
      return z.NEVER;
    }
  };
}

export function id<Kind extends string>() {
  return z.int().refine((value): value is domain.Id<Kind> => domain.isId(value), 'this is not the id of a record');
}

export const participantId = id<'participant'>();
export const accountId = id<'account'>();
export const categoryId = id<'category'>();
export const movementId = id<'movement'>();
/** 0 in a snapshot from before items kept their ids. */
export const itemId = z.int().refine((value): value is domain.ItemId => value === 0 || domain.isId(value));
export const transactionId = id<'transaction'>();
export const postId = id<'post'>();
export const count = z.int().min(0).max(domain.MAX_ID);
export const version = count.min(1);

export const total = z.int().refine(domain.isMoney).describe('Minor units');
export const date = z.string().refine(domain.isLocalDate, {
  error: ({ input }) => `"${String(input).slice(0, 40)}" is not a calendar date (YYYY-MM-DD)`,
});
export const month = z.string().refine(domain.isMonth, 'this is not a month (YYYY-MM)');
export const currency = z.string().refine(domain.isCurrency, 'this is not a currency code such as USD or EUR');

const participantKey = z.string().regex(/^[1-9]\d{0,9}$/);
export const byParticipant = z.record(participantKey, total).describe('An amount for each participant id');
export const weights = z.record(participantKey, z.number()).describe('A weight for each participant id');

// What a caller enters is held to the limits, and tidied.
export const enteredAmount = z.number().describe('Minor units').transform(checkedBy(domain.amountOf));
export const enteredName = z.string().transform(checkedBy(domain.nameOf));
export const enteredDescription = z.string().transform(checkedBy(domain.descriptionOf));
export const enteredWeights = weights.transform(checkedBy(domain.weightsOf));
export const enteredKey = z.string().transform(checkedBy(domain.keyOf));

export const MAX_PAGE = 500;
export const pageSize = z.int().min(1).max(MAX_PAGE).default(100);

export function list<Element extends z.ZodType>(element: Element) {
  return z.array(element).readonly();
}

export function range<End extends z.ZodType>(end: End) {
  return z.strictObject({ from: end.optional(), to: end.optional() });
}

/** Every write answers with this. The revision names it for undo, and is null if there was nothing to change. */
export const written = z.object({ revision: version.nullable() });
export type Written = z.output<typeof written>;
