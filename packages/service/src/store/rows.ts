import type { TransactionDetails } from '@lek/domain';

/** A 64-bit integer as a driver returns it. It is narrowed once, above the stores. */
export type WideInteger = number | bigint | string;

interface VersionedRow {
  id: number;
  version: number;
}

interface NamedRow extends VersionedRow {
  name: string;
  /** Folded in the domain, because the databases disagree about case. Unique. */
  nameKey: string;
  archived: boolean;
}

/**
 * The tables that share one generic path through each store. `Wide` marks the 64-bit columns: they are written as
 * numbers and read back as whatever the ORM gives.
 */
export interface RecordRows<Wide> {
  /** One row, with the id 1. The service hands out every id, so no insert has to read one back. */
  ledger: {
    id: number;
    currency: string;
    revision: number;
    lastId: number;
    lastTransactionId: number;
    lastVersion: number;
    /** What the last restore gave every record, or 0. */
    restoredVersion: number;
    /** Changes with each restore. */
    epoch: string;
    /** These two say whose backups are this ledger's. */
    uid: string;
    home: string;
  };
  participants: NamedRow & { colour: number };
  accounts: NamedRow & { kind: string };
  ownerships: { accountId: number; participantId: number; weight: Wide };
  categories: NamedRow & { kind: string; role: string | null };
  defaultSplits: { categoryId: number; participantId: number; weight: Wide };
  posts: VersionedRow & { key: string; through: string; lastTransactionId: number; postedAtMs: Wide };
  /** The keys of deleted transactions. */
  spentKeys: VersionedRow & { key: string };
  bankRows: VersionedRow & {
    accountId: number;
    date: string;
    amount: Wide;
    description: string;
    likeness: string;
    bankId: string | null;
    transactionId: number | null;
    movementId: number | null;
  };
  /** `corrections` is JSON. */
  statementImports: VersionedRow & {
    accountId: number;
    bankAccount: string | null;
    shape: string;
    corrections: string;
    closingDate: string | null;
    closingBalance: Wide | null;
  };
  /** `split` is JSON. */
  importRules: VersionedRow & { text: string; accountId: number | null; categoryId: number; split: string | null };
  budgets: VersionedRow & {
    categoryId: number;
    participantId: number | null;
    fromMonth: string;
    amount: Wide | null;
    carryOver: boolean;
  };
  /** `template` and `exceptions` are JSON. */
  series: VersionedRow & {
    key: string;
    startDate: string;
    every: number;
    unit: string;
    endDate: string | null;
    automatic: boolean;
    template: string;
    doneThrough: string | null;
    exceptions: string;
  };
  receipts: VersionedRow & { transactionId: number; name: string; hash: string; type: string; sizeBytes: number };
  receiptParts: { hash: string; position: number; content: Uint8Array<ArrayBuffer> };
  accountTotals: { month: string; accountId: number; participantId: number; amount: Wide };
  categoryTotals: { month: string; categoryId: number; participantId: number; amount: Wide };
  users: VersionedRow & {
    name: string;
    nameKey: string;
    role: string;
    participantId: number | null;
    passwordHash: string;
  };
  signIns: { tokenHash: string; userId: number; expiresAtMs: Wide };
  /** A source is a name, an address, or the two together. */
  failedSignIns: { sourceHash: string; failures: number; expiresAtMs: Wide };
  historyEntries: {
    revision: number;
    atMs: Wide;
    actor: string | null;
    label: string;
    /** What happened, as JSON. Entries from earlier formats have only their label. */
    event: string | null;
    /** The kinds of record that changed, separated by spaces. */
    kinds: string;
    changeCount: number;
    /** False when an import was too large for every change to be kept. */
    complete: boolean;
  };
  /** `before` and `after` are JSON. These rows are written ahead of their entry, in the same transaction. */
  historyChanges: { revision: number; position: number; kind: string; before: string | null; after: string | null };
}

type Unbranded<Value> = Value extends number ? number : Value extends string ? string : Value;
type DetailColumns = { -readonly [Name in keyof TransactionDetails]: Unbranded<TransactionDetails[Name]> };

/** A transaction and its children, which have methods of their own. */
export interface TransactionTables<Wide> {
  transactions: VersionedRow &
    DetailColumns & {
      key: string;
      date: string;
      postId: number | null;
      origin: string;
      /** JSON. */
      occurrence: string | null;
      size: Wide;
      /** The folded descriptions of the transaction and its items. It holds no character that is special to LIKE. */
      searchText: string;
      likeness: string;
    };
  movements: { id: number; transactionId: number; position: number; accountId: number; amount: Wide; tick: string };
  shares: { movementId: number; participantId: number; weight: Wide; amount: Wide };
  items: {
    id: number;
    transactionId: number;
    position: number;
    description: string;
    categoryId: number;
    amount: Wide;
    /** Equal for items that are split in the same proportions. */
    splitKey: string;
  };
  allocations: { itemId: number; participantId: number; weight: Wide; amount: Wide };
}

type Tables<Wide> = RecordRows<Wide> & Pick<TransactionTables<Wide>, 'transactions'>;

/** The transactions table is here too, for work that leaves the children alone, such as posting. */
export type Table = keyof Tables<unknown>;
export type Row<Name extends Table> = Tables<number>[Name];
export type ReadRow<Name extends Table> = Tables<WideInteger>[Name];

/** Some transactions with all their children, a flat list for each table. */
export type TransactionRows<Wide = number> = {
  readonly [Name in keyof TransactionTables<Wide>]: TransactionTables<Wide>[Name][];
};

export function noTransactions(): TransactionRows<never> {
  return { transactions: [], movements: [], shares: [], items: [], allocations: [] };
}
