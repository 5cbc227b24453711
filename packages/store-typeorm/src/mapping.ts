import type { ReadRow, Table, TransactionTables, WideInteger } from '@lek/service/store';
import { DefaultNamingStrategy, EntitySchema, type EntitySchemaOptions, type ObjectLiteral } from 'typeorm';

const integer = { type: 'integer' } as const;
const wide = { type: 'bigint' } as const;
const text = { type: 'text' } as const;
const boolean = { type: 'boolean' } as const;
const key = { ...integer, primary: true } as const;
const versioned = { id: key, version: integer };
const named = { ...versioned, name: text, nameKey: text, archived: boolean };

/** TypeORM has no binary type that both databases accept. It hands a text column's value to the driver untouched. */
export const bytes = { ...text };

export class SnakeCaseNaming extends DefaultNamingStrategy {
  override columnName(property: string): string {
    return property.replaceAll(/[A-Z]/g, (capital) => `_${capital.toLowerCase()}`);
  }
}

/** Schemas, where most TypeORM code has decorators, which Node cannot run from source. Every column must be mapped. */
function entity<Entity extends ObjectLiteral>(
  name: string,
  columns: Required<EntitySchemaOptions<Entity>['columns']>,
): EntitySchema<Entity> {
  return new EntitySchema<Entity>({ name, tableName: name, columns });
}

// #region mapping
type Rows = TransactionTables<WideInteger>;

export const Transaction = entity<Rows['transactions']>('transactions', {
  ...versioned,
  key: text,
  date: text,
  description: text,
  byId: { ...integer, nullable: true },
  postId: { ...integer, nullable: true },
  origin: text,
  occurrence: { ...text, nullable: true },
  size: wide,
  searchText: text,
  likeness: text,
});

export const Movement = entity<Rows['movements']>('movements', {
  id: key,
  transactionId: integer,
  position: integer,
  accountId: integer,
  amount: wide,
  tick: text,
});
// #endregion

export const Share = entity<Rows['shares']>('shares', {
  movementId: key,
  participantId: key,
  weight: wide,
  amount: wide,
});

export const Item = entity<Rows['items']>('items', {
  id: key,
  transactionId: integer,
  position: integer,
  description: text,
  categoryId: integer,
  amount: wide,
  splitKey: text,
});

export const Allocation = entity<Rows['allocations']>('allocations', {
  itemId: key,
  participantId: key,
  weight: wide,
  amount: wide,
});

const line = { transactionId: integer, date: text, amount: wide };
export const MovementLine = entity<ObjectLiteral>('movement_lines', {
  movementId: key,
  ...line,
  accountId: integer,
  tick: text,
});
export const ShareLine = entity<ObjectLiteral>('share_lines', {
  movementId: key,
  participantId: key,
  ...line,
  month: text,
  accountId: integer,
});
export const AllocationLine = entity<ObjectLiteral>('allocation_lines', {
  itemId: key,
  participantId: key,
  ...line,
  month: text,
  categoryId: integer,
});
export const SearchEntry = entity<{ id: number; searchText: string }>('search_index', { id: key, searchText: text });

export const TABLES: { readonly [Name in Table]: EntitySchema<ReadRow<Name>> } = {
  ledger: entity('ledger', {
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
  participants: entity('participants', { ...named, colour: integer }),
  accounts: entity('accounts', { ...named, kind: text }),
  ownerships: entity('ownerships', { accountId: key, participantId: key, weight: wide }),
  categories: entity('categories', { ...named, kind: text, role: { ...text, nullable: true } }),
  defaultSplits: entity('default_splits', { categoryId: key, participantId: key, weight: wide }),
  posts: entity('posts', { ...versioned, key: text, through: text, lastTransactionId: integer, postedAtMs: wide }),
  spentKeys: entity('spent_keys', { ...versioned, key: text }),
  bankRows: entity('bank_rows', {
    ...versioned,
    accountId: integer,
    date: text,
    amount: wide,
    description: text,
    likeness: text,
    bankId: { ...text, nullable: true },
    transactionId: { ...integer, nullable: true },
    movementId: { ...integer, nullable: true },
  }),
  statementImports: entity('statement_imports', {
    ...versioned,
    accountId: integer,
    bankAccount: { ...text, nullable: true },
    shape: text,
    corrections: text,
    closingDate: { ...text, nullable: true },
    closingBalance: { ...wide, nullable: true },
  }),
  importRules: entity('import_rules', {
    ...versioned,
    text,
    accountId: { ...integer, nullable: true },
    categoryId: integer,
    split: { ...text, nullable: true },
  }),
  transactions: Transaction,
  budgets: entity('budgets', {
    ...versioned,
    categoryId: integer,
    participantId: { ...integer, nullable: true },
    fromMonth: text,
    amount: { ...wide, nullable: true },
    carryOver: boolean,
  }),
  series: entity('series', {
    ...versioned,
    key: text,
    startDate: text,
    every: integer,
    unit: text,
    endDate: { ...text, nullable: true },
    automatic: boolean,
    template: text,
    doneThrough: { ...text, nullable: true },
    exceptions: text,
  }),
  receipts: entity('receipts', {
    ...versioned,
    transactionId: integer,
    name: text,
    hash: text,
    type: text,
    sizeBytes: integer,
  }),
  receiptParts: entity('receipt_parts', { hash: { ...text, primary: true }, position: key, content: bytes }),
  accountTotals: entity('account_totals', {
    month: { ...text, primary: true },
    accountId: key,
    participantId: key,
    amount: wide,
  }),
  categoryTotals: entity('category_totals', {
    month: { ...text, primary: true },
    categoryId: key,
    participantId: key,
    amount: wide,
  }),
  users: entity('users', {
    ...versioned,
    name: text,
    nameKey: text,
    role: text,
    participantId: { ...integer, nullable: true },
    passwordHash: text,
  }),
  signIns: entity('sign_ins', { tokenHash: { ...text, primary: true }, userId: integer, expiresAtMs: wide }),
  failedSignIns: entity('failed_sign_ins', {
    sourceHash: { ...text, primary: true },
    failures: integer,
    expiresAtMs: wide,
  }),
  historyEntries: entity('history_entries', {
    revision: key,
    atMs: wide,
    actor: { ...text, nullable: true },
    label: text,
    event: { ...text, nullable: true },
    kinds: text,
    changeCount: integer,
    complete: boolean,
  }),
  historyChanges: entity('history_changes', {
    revision: key,
    position: key,
    kind: text,
    before: { ...text, nullable: true },
    after: { ...text, nullable: true },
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
