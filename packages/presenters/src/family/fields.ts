import type { Account, AccountKind, Category, CategoryKind, Participant, Weights } from '@lek/domain';
import { splitFormOf, type SplitForm } from '../forms/split-form.ts';
import type { GridEdits, GridRow, NamedFields } from './grid.ts';

export interface PersonFields extends NamedFields {
  /** Left to the ledger for a new person, who gets one that is free. */
  readonly colour: number | undefined;
}

export interface AccountFields extends NamedFields {
  readonly kind: AccountKind;
  readonly owners: SplitForm;
  /** As typed. On a card or loan it is what is owed. */
  readonly opening: { readonly amount: string; readonly date: string } | null;
  /** What becomes of the difference when new owners hold the balance differently. */
  readonly difference: 'owed' | 'given' | null;
}

export interface CategoryFields extends NamedFields {
  readonly kind: CategoryKind;
  readonly defaultSplit: Weights | null;
}

export interface StoredIn {
  participants: Participant;
  accounts: Account;
  categories: Category;
}

export interface FieldsIn {
  participants: PersonFields;
  accounts: AccountFields;
  categories: CategoryFields;
}

export const GRID_NAMES = ['participants', 'accounts', 'categories'] as const;
export const KIND_IN = { participants: 'participant', accounts: 'account', categories: 'category' } as const;
export type GridName = (typeof GRID_NAMES)[number];
export type RowIn<Name extends GridName> = GridRow<StoredIn[Name], FieldsIn[Name]>;
export type FamilyEdits = { readonly [Name in GridName]: GridEdits<StoredIn[Name], FieldsIn[Name]> };
export type FamilyRows = { readonly [Name in GridName]: readonly RowIn<Name>[] };

function namedFields(record: NamedFields | null): NamedFields {
  return { name: record?.name ?? '', archived: record?.archived ?? false };
}

/** A record as a row's fields. With no record, a blank row. */
export const FIELDS_OF: { readonly [Name in GridName]: (record: StoredIn[Name] | null) => FieldsIn[Name] } = {
  participants: (person) => ({ ...namedFields(person), colour: person?.colour }),
  accounts: (account) => ({
    ...namedFields(account),
    kind: account?.kind ?? 'asset',
    owners: splitFormOf(account?.owners ?? {}),
    opening: null,
    difference: null,
  }),
  categories: (category) => ({
    ...namedFields(category),
    kind: category?.kind ?? 'expense',
    defaultSplit: category?.defaultSplit ?? null,
  }),
};
