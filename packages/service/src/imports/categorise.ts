import {
  accountIn,
  categoryIn,
  findNamed,
  fingerprintOf,
  nameKey,
  negate,
  ruleFinder,
  OWN_CATEGORIES,
  isUncategorised,
} from '@lek/domain';
import type {
  AccountId,
  Category,
  CategoryId,
  CategoryKind,
  CategoryRole,
  Family,
  Item,
  Money,
  Transaction,
  Weights,
} from '@lek/domain';
import type { RowPart, StatementRow } from '@lek/formats/statements';
import type { Books } from '../books/books.ts';
import { ruleRepository } from '../rules/repository.ts';
import { inBatches } from '../store/index.ts';
import { loadTransactions } from '../transactions/find.ts';
import { bankRowRepository } from './repositories.ts';

/** A category or an account with no id is made when the import is applied. */
export interface FiledItem {
  readonly description: string;
  readonly amount: Money;
  readonly category: {
    readonly id?: CategoryId;
    readonly name: string;
    readonly kind: CategoryKind;
    readonly role?: CategoryRole | null;
  };
  readonly split: Weights;
}

export interface FiledTransfer {
  /** The change in the other account. */
  readonly amount: Money;
  readonly account: { readonly id?: AccountId; readonly name: string };
}

/** What a row becomes if it is added. */
export interface Categorisation {
  readonly source: 'rule' | 'alike' | 'file' | 'none';
  readonly items: readonly FiledItem[];
  readonly transfers: readonly FiledTransfer[];
}

/** How many of the latest bank rows are looked through for each batch of payees, and for each payee. */
const [ROWS_PER_BATCH, ROWS_PER_PAYEE] = [5000, 4];

/** Whether the file divides the row among several categories or accounts. */
export function isSplit({ items, transfers }: Categorisation): boolean {
  return items.length + transfers.length > 1;
}

function mainItem({ items }: Transaction, family: Family): Item | undefined {
  const [largest] = items.toSorted((left, right) => Math.abs(right.amount) - Math.abs(left.amount));
  const category = largest && categoryIn(family, largest.categoryId);
  return category && !category.archived && category.kind !== 'equity' && !isUncategorised(category)
    ? largest
    : undefined;
}

/** A typed receipt keeps its own description, so the bank's wording is also looked for among earlier bank rows. */
async function lastItemsAlike(books: Books, fingerprints: readonly string[]): Promise<Map<string, Item>> {
  const family = await books.family();
  const latest = new Map<string, { id: number; item: Item }>();
  for (const batch of inBatches(fingerprints)) {
    const reported = await bankRowRepository.find(books, {
      where: { likeness: { in: batch } },
      orderBy: [{ id: 'desc' }],
      limit: ROWS_PER_BATCH,
    });
    const recent = [...Map.groupBy(reported, ({ description }) => fingerprintOf(description))].flatMap(
      ([likeness, rows]) =>
        rows
          .slice(0, ROWS_PER_PAYEE)
          .flatMap(({ transactionId }) => (transactionId ? [[transactionId, likeness] as const] : [])),
    );
    const bankWording = new Map<number, string>(recent);
    const ids = [...(await books.store.latestByFingerprint(batch)), ...bankWording.keys()];
    for (const transaction of await loadTransactions(books, ids)) {
      const { id, description } = transaction;
      const item = mainItem(transaction, family);
      for (const likeness of [fingerprintOf(description), bankWording.get(id) ?? '']) {
        if (item && likeness !== '' && id > (latest.get(likeness)?.id ?? 0)) latest.set(likeness, { id, item });
      }
    }
  }
  return new Map([...latest].map(([likeness, { item }]) => [likeness, item]));
}

export function categorisedAs(category: Category, amount: Money, owners: Weights, split?: Weights | null): FiledItem {
  return { description: '', amount, category, split: split ?? category.defaultSplit ?? owners };
}

/** `accountsInFile` gives the ledger's account for each name by which the file calls one. */
export async function categoriser(
  books: Books,
  rows: readonly StatementRow[],
  accountsInFile: ReadonlyMap<string, AccountId>,
): Promise<(row: StatementRow, accountId: AccountId) => Categorisation> {
  const family = await books.family();
  const ruleFor = ruleFinder(await ruleRepository.find(books));
  const fingerprints = new Map(rows.map(({ description }) => [description, fingerprintOf(description)]));
  const distinct = [...new Set(fingerprints.values())].filter((likeness) => likeness !== '');
  const alike = await lastItemsAlike(books, distinct);
  const categories = new Map(family.categories.map((category) => [nameKey(category.name), category]));

  /** Quicken's `Food:Groceries` may be the ledger's Groceries. */
  const categoryNamed = (name: string): Category | undefined =>
    categories.get(nameKey(name)) ?? categories.get(nameKey(name.split(':').at(-1) ?? ''));

  /** With no id even if it is there, since the review offers to choose another. */
  function ownCategory(role: CategoryRole): FiledItem['category'] {
    const { name, kind } = family.categories.find((category) => category.role === role) ?? OWN_CATEGORIES[role];
    return { name, kind, role };
  }

  function itemOf({ name, amount, description }: Omit<RowPart, 'isTransfer'>, owners: Weights): FiledItem {
    const existing = name === '' ? undefined : categoryNamed(name);
    if (existing) return { ...categorisedAs(existing, amount, owners), description };
    const uncategorised = ownCategory(amount > 0 ? 'uncategorised-income' : 'uncategorised-spending');
    return { description, amount, category: name ? { name, kind: uncategorised.kind } : uncategorised, split: owners };
  }

  function fromParts({ parts = [], description }: StatementRow, accountId: AccountId, owners: Weights): Categorisation {
    const [items, transfers]: [FiledItem[], FiledTransfer[]] = [[], []];
    for (const part of parts) {
      const id = accountsInFile.get(nameKey(part.name)) ?? findNamed(family.accounts, part.name)?.id;
      if (!part.isTransfer || part.name === '') items.push(itemOf(part, owners));
      // Quicken writes an opening balance as a transfer from the account to itself.
      else if (id === accountId || /^opening balance$/i.test(description)) {
        items.push({ ...part, category: ownCategory('opening-balances'), split: owners });
      } else {
        const account = { id, name: id ? accountIn(family, id).name : part.name };
        transfers.push({ amount: negate(part.amount), account });
      }
    }
    return { source: 'file', items, transfers };
  }

  return (row, accountId) => {
    const { description, amount, parts: [part, second] = [] } = row;
    const { owners } = accountIn(family, accountId);
    const single = (source: Categorisation['source'], item: FiledItem): Categorisation => ({
      source,
      items: [item],
      transfers: [],
    });
    if (second || part?.isTransfer) return fromParts(row, accountId, owners);
    const rule = ruleFor(description, accountId);
    if (rule) return single('rule', categorisedAs(categoryIn(family, rule.categoryId), amount, owners, rule.split));
    const last = part && categoryNamed(part.name) ? undefined : alike.get(fingerprints.get(description) ?? '');
    if (last) return single('alike', categorisedAs(categoryIn(family, last.categoryId), amount, owners, last.split));
    return single(part?.name ? 'file' : 'none', itemOf(part ?? { name: '', amount, description: '' }, owners));
  };
}
