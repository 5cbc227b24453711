import type { Table } from '@lek/service/store';
import { defineEntity, p, type EntitySchema } from '@mikro-orm/core';

// The service hands out ids, and MikroORM takes a lone integer key to be the database's unless told.
const key = p.integer().primary().autoincrement(false);
const integer = p.integer();
const wide = p.bigint('number');
const text = p.text();
const boolean = p.boolean();
const versioned = { id: key, version: integer };
const named = { ...versioned, name: text, nameKey: text, archived: boolean };

const Category = defineEntity({
  name: 'Category',
  tableName: 'categories',
  properties: { ...named, kind: text, role: text.nullable() },
});

// #region mapping
export const Transaction = defineEntity({
  name: 'Transaction',
  tableName: 'transactions',
  properties: {
    ...versioned,
    key: text,
    date: text,
    description: text,
    byId: integer.nullable(),
    postId: integer.nullable(),
    origin: text,
    occurrence: text.nullable(),
    size: wide,
    searchText: text,
    likeness: text,
    movements: () => p.oneToMany(Movement).mappedBy('transactionId'),
    items: () => p.oneToMany(Item).mappedBy('transactionId'),
  },
});

/** `mapToPk` gives a relation that can be joined and filtered through, but whose value is a plain id. */
export const Movement = defineEntity({
  name: 'Movement',
  tableName: 'movements',
  properties: {
    id: key,
    transactionId: () => p.manyToOne(Transaction).mapToPk().joinColumn('transaction_id'),
    position: integer,
    accountId: integer,
    amount: wide,
    tick: text,
    shares: () => p.oneToMany(Share).mappedBy('movementId'),
  },
});
// #endregion

export const Share = defineEntity({
  name: 'Share',
  tableName: 'shares',
  properties: {
    movementId: () => p.manyToOne(Movement).primary().mapToPk().joinColumn('movement_id'),
    participantId: key,
    weight: wide,
    amount: wide,
  },
});

export const Item = defineEntity({
  name: 'Item',
  tableName: 'items',
  properties: {
    id: key,
    transactionId: () => p.manyToOne(Transaction).mapToPk().joinColumn('transaction_id'),
    position: integer,
    description: text,
    categoryId: () => p.manyToOne(Category).mapToPk().joinColumn('category_id'),
    amount: wide,
    splitKey: text,
    allocations: () => p.oneToMany(Allocation).mappedBy('itemId'),
  },
});

export const Allocation = defineEntity({
  name: 'Allocation',
  tableName: 'allocations',
  properties: {
    itemId: () => p.manyToOne(Item).primary().mapToPk().joinColumn('item_id'),
    participantId: key,
    weight: wide,
    amount: wide,
  },
});

const line = {
  transactionId: () => p.manyToOne(Transaction).mapToPk().joinColumn('transaction_id'),
  date: text,
  amount: wide,
};
export const MovementLine = defineEntity({
  name: 'MovementLine',
  tableName: 'movement_lines',
  readonly: true,
  properties: { movementId: key, ...line, accountId: integer, tick: text },
});
export const ShareLine = defineEntity({
  name: 'ShareLine',
  tableName: 'share_lines',
  readonly: true,
  properties: { movementId: key, participantId: key, ...line, month: text, accountId: integer },
});
export const AllocationLine = defineEntity({
  name: 'AllocationLine',
  tableName: 'allocation_lines',
  readonly: true,
  properties: { itemId: key, participantId: key, ...line, month: text, categoryId: integer },
});
export const SearchEntry = defineEntity({
  name: 'SearchEntry',
  tableName: 'search_index',
  readonly: true,
  properties: { id: key, searchText: text },
});

/** A table with no relations. */
function table(tableName: string, properties: Record<string, object>): EntitySchema {
  return defineEntity({ name: tableName, tableName, properties });
}

export const TABLES: Readonly<Record<Table, EntitySchema>> = {
  ledger: table('ledger', {
    id: key,
    currency: text,
    revision: integer,
    lastId: integer,
    lastTransactionId: integer,
    lastVersion: integer,
    restoredVersion: integer,
    epoch: text,
    uid: text,
    home: text,
  }),
  participants: table('participants', { ...named, colour: integer }),
  accounts: table('accounts', { ...named, kind: text }),
  ownerships: table('ownerships', { accountId: key, participantId: key, weight: wide }),
  categories: Category,
  defaultSplits: table('default_splits', { categoryId: key, participantId: key, weight: wide }),
  posts: table('posts', { ...versioned, key: text, through: text, lastTransactionId: integer, postedAtMs: wide }),
  spentKeys: table('spent_keys', { ...versioned, key: text }),
  bankRows: table('bank_rows', {
    ...versioned,
    accountId: integer,
    date: text,
    amount: wide,
    description: text,
    likeness: text,
    bankId: text.nullable(),
    transactionId: integer.nullable(),
    movementId: integer.nullable(),
  }),
  statementImports: table('statement_imports', {
    ...versioned,
    accountId: integer,
    bankAccount: text.nullable(),
    shape: text,
    corrections: text,
    closingDate: text.nullable(),
    closingBalance: wide.nullable(),
  }),
  importRules: table('import_rules', {
    ...versioned,
    text,
    accountId: integer.nullable(),
    categoryId: integer,
    split: text.nullable(),
  }),
  transactions: Transaction,
  budgets: table('budgets', {
    ...versioned,
    categoryId: integer,
    participantId: integer.nullable(),
    fromMonth: text,
    amount: wide.nullable(),
    carryOver: boolean,
  }),
  series: table('series', {
    ...versioned,
    key: text,
    startDate: text,
    every: integer,
    unit: text,
    endDate: text.nullable(),
    automatic: boolean,
    template: text,
    doneThrough: text.nullable(),
    exceptions: text,
  }),
  receipts: table('receipts', {
    ...versioned,
    transactionId: integer,
    name: text,
    hash: text,
    type: text,
    sizeBytes: integer,
  }),
  receiptParts: table('receipt_parts', { hash: text.primary(), position: key, content: p.blob() }),
  accountTotals: table('account_totals', { month: text.primary(), accountId: key, participantId: key, amount: wide }),
  categoryTotals: table('category_totals', {
    month: text.primary(),
    categoryId: key,
    participantId: key,
    amount: wide,
  }),
  users: table('users', {
    ...versioned,
    name: text,
    nameKey: text,
    role: text,
    participantId: integer.nullable(),
    passwordHash: text,
  }),
  signIns: table('sign_ins', { tokenHash: text.primary(), userId: integer, expiresAtMs: wide }),
  failedSignIns: table('failed_sign_ins', { sourceHash: text.primary(), failures: integer, expiresAtMs: wide }),
  historyEntries: table('history_entries', {
    revision: key,
    atMs: wide,
    actor: text.nullable(),
    label: text,
    event: text.nullable(),
    kinds: text,
    changeCount: integer,
    complete: boolean,
  }),
  historyChanges: table('history_changes', {
    revision: key,
    position: key,
    kind: text,
    before: text.nullable(),
    after: text.nullable(),
  }),
};

export const ENTITIES = [
  ...Object.values(TABLES),
  Movement,
  Share,
  Item,
  Allocation,
  MovementLine,
  ShareLine,
  AllocationLine,
  SearchEntry,
];
