import type { Currency } from './currency.ts';
import type { AccountId, CategoryId, ParticipantId, Versioned } from './ids.ts';
import { Refusal } from './refusal.ts';
import { nameKey } from './text.ts';
import type { Weights } from './weights.ts';

export const ACCOUNT_KINDS = ['asset', 'liability'] as const;
export type AccountKind = (typeof ACCOUNT_KINDS)[number];

/** Equity is for opening balances and gifts of ownership: neither spending nor income. */
export const CATEGORY_KINDS = ['expense', 'income', 'equity'] as const;
export type CategoryKind = (typeof CATEGORY_KINDS)[number];

export const MAX_PARTICIPANTS = 100;
export const MAX_ACCOUNTS = 1000;
export const MAX_CATEGORIES = 1000;

export interface Named<RecordId extends number = number> extends Versioned<RecordId> {
  readonly name: string;
  /** Hidden from pickers, kept in reports. */
  readonly archived: boolean;
}

export interface Participant extends Named<ParticipantId> {
  /** A place in the palette. */
  readonly colour: number;
}

export interface Account extends Named<AccountId> {
  readonly kind: AccountKind;
  readonly owners: Weights;
}

export interface Category extends Named<CategoryId> {
  readonly kind: CategoryKind;
  readonly defaultSplit: Weights | null;
}

/** Everything that transactions refer to. */
export interface Family {
  readonly currency: Currency;
  readonly participants: readonly Participant[];
  readonly accounts: readonly Account[];
  readonly categories: readonly Category[];
}

function withId<Found extends Named>(records: readonly Found[], kind: string, id: number): Found {
  const found = records.find((record) => record.id === id);
  if (!found) throw new Refusal('NOT_FOUND', `there is no ${kind} with the id ${id}`, { record: { kind, id } });
  return found;
}

export function participantIn(family: Family, id: ParticipantId): Participant {
  return withId(family.participants, 'participant', id);
}

export function accountIn(family: Family, id: AccountId): Account {
  return withId(family.accounts, 'account', id);
}

export function categoryIn(family: Family, id: CategoryId): Category {
  return withId(family.categories, 'category', id);
}

export function findNamed<Found extends { readonly name: string }>(
  records: readonly Found[],
  name: string,
): Found | undefined {
  const key = nameKey(name);
  return records.find((record) => nameKey(record.name) === key);
}
