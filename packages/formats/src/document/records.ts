import { ACCOUNT_KINDS, CATEGORY_KINDS, CATEGORY_ROLES, MAX_LINES, ORIGINS, TICKS } from '@lek/domain';
import type { TransactionDetails } from '@lek/domain';
import { z } from 'zod';

// These check shapes alone. Dates, amounts and names are judged by the domain when they are taken into a ledger.
// They are strict, because a misspelt field that was ignored would be a silent misread.

function isNumbersByName(value: unknown): value is Record<string, number> {
  return (
    typeof value === 'object' &&
    value !== null &&
    !Array.isArray(value) &&
    Object.values(value).every((part) => typeof part === 'number')
  );
}

/** Not `z.record`, which drops the name `__proto__`. */
export const numbersByName = z.custom<Record<string, number>>(
  isNumbersByName,
  'expected names with numbers, such as {"Father": 1}',
);

export function anyCase<const Words extends readonly string[]>(words: Words): z.ZodType<Words[number]> {
  return z.string().trim().toLowerCase().pipe(z.enum(words));
}

const MAX_NUMBER = 1_000_000_000;
export const quotedNumber = z.int().min(1).max(MAX_NUMBER);
const named = { name: z.string(), archived: z.boolean().optional() };

export const participantRecord = z.strictObject({ ...named, colour: z.int().min(0).max(MAX_NUMBER).optional() });
export const accountRecord = z.strictObject({ ...named, kind: anyCase(ACCOUNT_KINDS), owners: numbersByName });
export const categoryRecord = z.strictObject({
  ...named,
  kind: anyCase(CATEGORY_KINDS),
  role: anyCase(CATEGORY_ROLES).nullish(),
  defaultSplit: numbersByName.nullish(),
});

export const postRecord = z.strictObject({
  number: quotedNumber,
  key: z.string(),
  through: z.string(),
  postedAt: z.iso.datetime({ offset: true }),
});

const movementRecord = z.strictObject({
  account: z.string(),
  amount: z.number(),
  weights: numbersByName.optional(),
  shares: numbersByName.optional(),
  tick: anyCase(TICKS).optional(),
});

const itemRecord = z.strictObject({
  description: z.string().nullish(),
  category: z.string(),
  amount: z.number(),
  split: numbersByName,
  allocations: numbersByName.optional(),
});

/** A document refers to records by name, so `byId` is `by`. */
type NameInDocument<Name> = Name extends `${infer Start}Id` ? Start : Name;

const details = {
  description: z.string(),
  by: z.string().nullish(),
} satisfies Record<NameInDocument<keyof TransactionDetails>, z.ZodType>;

export const transactionRecord = z.strictObject({
  number: quotedNumber.optional(),
  key: z.string().optional(),
  date: z.string(),
  ...details,
  post: quotedNumber.nullish(),
  origin: anyCase(ORIGINS).optional(),
  /** `series` is the series' key. */
  occurrence: z.union([z.literal('none'), z.strictObject({ series: z.string(), scheduled: z.string() })]).nullish(),
  movements: z.array(movementRecord).max(MAX_LINES).default([]),
  items: z.array(itemRecord).max(MAX_LINES).default([]),
});

export const keyRecord = z.string();

export type PostRecord = z.output<typeof postRecord>;
export type TransactionRecord = z.output<typeof transactionRecord>;
export type DetailsRecord = Pick<TransactionRecord, keyof typeof details>;
