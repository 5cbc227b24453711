import type { ReadRow, Row, RowQuery, Table, Where } from '@lek/service/store';
import type { Prisma } from '../generated/sqlite/client.ts';

// The models are in prisma/schema.prisma. The two generated clients have the same ones, so SQLite's types serve both.
export type { Prisma };
export type Client = Prisma.TransactionClient;

/** The part of a model's API that the generic path uses. The compiler holds each model against its row. */
interface Model<Name extends Table> {
  findMany(args: { where?: Where<Name>; orderBy?: RowQuery<Name>['orderBy']; take?: number }): Promise<ReadRow<Name>[]>;
  create(args: { data: Row<Name> }): Promise<unknown>;
  createMany(args: { data: Row<Name>[] }): Promise<{ count: number }>;
  updateMany(args: { where: Where<Name>; data: Partial<Row<Name>> }): Promise<{ count: number }>;
  deleteMany(args: { where: Where<Name> }): Promise<{ count: number }>;
}

export const TABLES: { readonly [Name in Table]: (client: Client) => Model<Name> } = {
  ledger: (client) => client.ledger,
  participants: (client) => client.participant,
  accounts: (client) => client.account,
  ownerships: (client) => client.ownership,
  categories: (client) => client.category,
  defaultSplits: (client) => client.defaultSplit,
  posts: (client) => client.post,
  spentKeys: (client) => client.spentKey,
  bankRows: (client) => client.bankRow,
  statementImports: (client) => client.statementImport,
  importRules: (client) => client.importRule,
  transactions: (client) => client.transaction,
  budgets: (client) => client.budget,
  series: (client) => client.series,
  receipts: (client) => client.receipt,
  receiptParts: (client) => client.receiptPart,
  accountTotals: (client) => client.accountTotal,
  categoryTotals: (client) => client.categoryTotal,
  users: (client) => client.user,
  signIns: (client) => client.signIn,
  failedSignIns: (client) => client.failedSignIn,
  historyEntries: (client) => client.historyEntry,
  historyChanges: (client) => client.historyChange,
};
