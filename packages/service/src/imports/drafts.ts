import { accountIn, findNamed, nameKey, type AccountId, type CategoryId, type TransactionDraft } from '@lek/domain';
import { added } from '../books/repository.ts';
import type { Writing } from '../books/writing.ts';
import { categoryCalled, ownCategory } from '../family/own-categories.ts';
import type { Categorisation } from './categorise.ts';
import type { PlannedRow } from './planned-row.ts';

export interface CategorisedRow {
  readonly row: PlannedRow;
  readonly categorisation: Categorisation;
}

/** Makes the categories and accounts that the file needs, and gives the id for each name. */
async function makeMissing(
  writing: Writing,
  rows: readonly CategorisedRow[],
): Promise<{ categories: Map<string, CategoryId>; accounts: Map<string, AccountId> }> {
  const [categories, accounts] = [new Map<string, CategoryId>(), new Map<string, AccountId>()];
  const byKey = new Map<string, CategoryId>();
  for (const { row, categorisation } of rows) {
    for (const { id, name, kind, role } of categorisation.items.map(({ category }) => category)) {
      if (id || categories.has(name)) continue;
      const made =
        byKey.get(nameKey(name)) ?? (await (role ? ownCategory(writing, role) : categoryCalled(writing, name, kind)));
      byKey.set(nameKey(name), made);
      categories.set(name, made);
    }
    for (const { id, name } of categorisation.transfers.map(({ account }) => account)) {
      if (id || accounts.has(name)) continue;
      const family = await writing.family();
      const existing = findNamed(family.accounts, name);
      const kind = /loan|mortgage|card|visa|credit/i.test(name) ? 'liability' : 'asset';
      const account = existing ?? {
        id: writing.newId<'account'>(),
        version: 1,
        name,
        archived: false,
        kind,
        owners: accountIn(family, row.accountId).owners,
      };
      if (!existing) await writing.apply('account', [added(account)]);
      accounts.set(name, account.id);
    }
  }
  return { categories, accounts };
}

/** Gives a function that turns any of these rows into a transaction's draft. */
export async function drafterFor(
  writing: Writing,
  rows: readonly CategorisedRow[],
): Promise<(row: CategorisedRow) => TransactionDraft> {
  const { categories, accounts } = await makeMissing(writing, rows);
  const idIn = <Id>(made: ReadonlyMap<string, Id>, { id, name }: { id?: Id; name: string }): Id => {
    const found = id ?? made.get(name);
    if (found === undefined) throw new Error(`"${name}" was not made for the import`);
    return found;
  };
  return ({ row: { date, description, accountId, amount }, categorisation }) => ({
    date,
    description,
    movements: [
      { accountId, amount },
      ...categorisation.transfers.map((leg) => ({ accountId: idIn(accounts, leg.account), amount: leg.amount })),
    ],
    items: categorisation.items.map((item) => ({
      description: item.description,
      categoryId: idIn(categories, item.category),
      amount: item.amount,
      split: item.split,
    })),
  });
}
