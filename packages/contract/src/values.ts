import * as domain from '@lek/domain';
import { english, msg, type Message, type RefusalReason } from '@lek/domain';
import { z } from 'zod';

/** Lets a domain parser judge an input, so that its rule and its message are written once. */
export function checkedBy<Input, Output>(parse: (input: Input) => Output) {
  return (input: Input, context: z.RefinementCtx): Output => {
    try {
      return parse(input);
    } catch (error) {
      if (!(error instanceof domain.Refusal)) throw error;
      context.addIssue({ code: 'custom', message: error.message, said: error.messageData });
      return z.NEVER;
    }
  };
}

/** Gives a check a reason of LEK's own, which its issue carries to `refusalOfIssue`. */
export function because(why: Message<RefusalReason> | ((input: unknown) => Message<RefusalReason>)) {
  return {
    error(issue: { input?: unknown }): string {
      const said = typeof why === 'function' ? why(issue.input) : why;
      return english(Object.assign(issue, { said }).said);
    },
  };
}

export function id<Kind extends string>() {
  return z.int().refine((value): value is domain.Id<Kind> => domain.isId(value), because(msg('notAnId')));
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
export const date = z.string().refine(
  domain.isLocalDate,
  because((input) => msg('notACalendarDate', { text: String(input).slice(0, 40) })),
);
export const month = z.string().refine(domain.isMonth, because(msg('monthExpected')));
export const currency = z.string().refine(domain.isCurrency, because(msg('currencyExpected')));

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

function isValue(value: unknown): value is domain.Value {
  if (Array.isArray(value)) return value.every(isValue);
  return typeof value === 'object'
    ? message.safeParse(value).success
    : ['string', 'number', 'boolean'].includes(typeof value);
}

export const messageValues: z.ZodType<domain.Values> = z
  .record(z.string(), z.unknown().refine(isValue))
  .describe('What goes in a sentence: texts, numbers, truth values, other messages, and lists of these');
/** A sentence as data, beside its English. */
export const message = z.object({ id: z.string(), values: messageValues });

/** Every write answers with this. The revision names it for undo, and is null if there was nothing to change. */
export const written = z.object({ revision: version.nullable() });
export type Written = z.output<typeof written>;
