import type { Currency } from './currency.ts';
import type { AccountId, CategoryId, ParticipantId, Versioned } from './ids.ts';
import { refusal } from './refusal.ts';
import { nameKey } from './text.ts';
import type { Weights } from './weights.ts';

export const ACCOUNT_KINDS = ['asset', 'liability'] as const;
export type AccountKind = (typeof ACCOUNT_KINDS)[number];

/** Equity is for opening balances and gifts of ownership: neither spending nor income. */
export const CATEGORY_KINDS = ['expense', 'income', 'equity'] as const;
export type CategoryKind = (typeof CATEGORY_KINDS)[number];

/** The ordinary categories that LEK makes when it first needs them. It knows them by their role, whatever they are renamed. */
export const CATEGORY_ROLES = [
  'uncategorised-spending',
  'uncategorised-income',
  'opening-balances',
  'adjustments',
  'gifts',
] as const;
export type CategoryRole = (typeof CATEGORY_ROLES)[number];

export const OWN_CATEGORIES: Readonly<Record<CategoryRole, Pick<Category, 'name' | 'kind'>>> = {
  'uncategorised-spending': { name: 'Uncategorised spending', kind: 'expense' },
  'uncategorised-income': { name: 'Uncategorised income', kind: 'income' },
  'opening-balances': { name: 'Opening balances', kind: 'equity' },
  adjustments: { name: 'Adjustments', kind: 'equity' },
  gifts: { name: 'Gifts of ownership', kind: 'equity' },
};

export function isUncategorised({ role }: Pick<Category, 'role'>): boolean {
  return role === 'uncategorised-spending' || role === 'uncategorised-income';
}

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
  readonly role: CategoryRole | null;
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
  if (!found) throw refusal('noRecordWithId', { kind, id }).about({ kind, id });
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
