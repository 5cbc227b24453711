import { findNamed, type ByName, type Named } from '@lek/domain';

export const PARENTS = { Father: 1, Mother: 1 };
export const EVERYONE = { Father: 1, Mother: 1, Son: 1, Daughter: 1 };
export const HOUSE_OWNERS = { Father: 3, Mother: 2 };

export const PARTICIPANTS = Object.keys(EVERYONE).map((name) => ({ name }));

export const ACCOUNTS = [
  { name: 'Joint checking', kind: 'asset', owners: PARENTS },
  { name: "Father's checking", kind: 'asset', owners: { Father: 1 } },
  { name: "Mother's checking", kind: 'asset', owners: { Mother: 1 } },
  { name: 'Joint wallet', kind: 'asset', owners: PARENTS },
  { name: "Son's wallet", kind: 'asset', owners: { Son: 1 } },
  { name: "Daughter's wallet", kind: 'asset', owners: { Daughter: 1 } },
  { name: 'Savings', kind: 'asset', owners: PARENTS },
  { name: 'House', kind: 'asset', owners: HOUSE_OWNERS },
  { name: 'Credit card', kind: 'liability', owners: PARENTS },
  { name: 'Mortgage', kind: 'liability', owners: HOUSE_OWNERS },
] as const;
export type AccountName = (typeof ACCOUNTS)[number]['name'];

export const CATEGORIES = [
  { name: 'Salary', kind: 'income' },
  { name: 'Interest', kind: 'income' },
  { name: 'Groceries', kind: 'expense', defaultSplit: PARENTS },
  { name: 'Eating out', kind: 'expense' },
  { name: 'Household', kind: 'expense', defaultSplit: PARENTS },
  { name: 'Mortgage interest', kind: 'expense', defaultSplit: HOUSE_OWNERS },
  { name: 'Rent', kind: 'expense' },
  { name: 'Utilities', kind: 'expense', defaultSplit: PARENTS },
  { name: 'Transport', kind: 'expense' },
  { name: 'Clothes', kind: 'expense' },
  { name: 'Health', kind: 'expense' },
  { name: 'Hobbies', kind: 'expense' },
  { name: 'Toys', kind: 'expense' },
  { name: 'Holidays', kind: 'expense', defaultSplit: PARENTS },
  { name: 'Allowance', kind: 'expense' },
  { name: 'Opening balances', kind: 'equity' },
] as const;
export type CategoryName = (typeof CATEGORIES)[number]['name'];

export function ownersOf(account: AccountName): ByName<number> {
  return ACCOUNTS.find(({ name }) => name === account)?.owners ?? {};
}

export interface SampleItem {
  readonly description?: string;
  readonly category: CategoryName;
  readonly amount: number;
  readonly split: ByName<number>;
}

/** A transaction of the ledger document, before it has a date. */
export interface SampleEvent {
  readonly description: string;
  readonly by?: string;
  readonly movements: readonly { readonly account: AccountName; readonly amount: number }[];
  readonly items: readonly SampleItem[];
}

export function through(
  account: AccountName,
  description: string,
  items: readonly SampleItem[],
  by?: string,
): SampleEvent {
  return {
    description,
    by,
    movements: [{ account, amount: items.reduce((total, { amount }) => total + amount, 0) }],
    items,
  };
}

export function transfer(description: string, from: AccountName, to: AccountName, amount: number): SampleEvent {
  return {
    description,
    movements: [
      { account: from, amount: -amount },
      { account: to, amount },
    ],
    items: [],
  };
}

export function idNamed<Found extends Named>(records: readonly Found[], name: string): Found['id'] {
  const found = findNamed(records, name);
  if (!found) throw new Error(`the sample family has no "${name}"`);
  return found.id;
}
