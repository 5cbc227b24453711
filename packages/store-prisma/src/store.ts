import type { Dialect } from '@lek/database';
import type { LedgerStore, StoreReader, StoreWriter } from '@lek/service/store';
import type { PrismaClient } from '../generated/sqlite/client.ts';
import { findItems, findMovements } from './lines.ts';
import type { Client } from './mapping.ts';
import { insert, raiseRevision, remove, rows, update } from './records.ts';
import { sumLines, sumMovements, sumTotals } from './sums.ts';
import {
  countTransactions,
  findTransactions,
  insertTransactions,
  latestByFingerprint,
  replaceTransactions,
  searchIndex,
} from './transactions.ts';

function readerOver(client: Client): StoreReader {
  return {
    rows: (table, query) => rows(client, table, query),
    findTransactions: (query) => findTransactions(client, query),
    countTransactions: (filter) => countTransactions(client, filter),
    searchIndex: (text, limit) => searchIndex(client, text, limit),
    latestByFingerprint: (fingerprints) => latestByFingerprint(client, fingerprints),
    findItems: (query) => findItems(client, query),
    findMovements: (query) => findMovements(client, query),
    sumTotals: (side, months, byMonth) => sumTotals(client, side, months, byMonth),
    sumLines: (side, filter, byMonth) => sumLines(client, side, filter, byMonth),
    sumMovements: (accountId, tick, through) => sumMovements(client, accountId, tick, through),
  };
}

function writerOver(client: Client): StoreWriter {
  return {
    ...readerOver(client),
    raiseRevision: () => raiseRevision(client),
    insert: (table, values) => insert(client, table, values),
    update: (table, where, values) => update(client, table, where, values),
    remove: (table, where) => remove(client, table, where),
    insertTransactions: (values) => insertTransactions(client, values),
    replaceTransactions: (values) => replaceTransactions(client, values),
  };
}

// #region transactions
/** Prisma ends a transaction after five seconds unless told otherwise. This is the longest a timer can wait. */
const PATIENT = { timeout: 2 ** 31 - 1, maxWait: 2 ** 31 - 1 };

export function storeOver(prisma: PrismaClient<'query'>, dialect: Dialect): LedgerStore {
  // The SQLite client's types know only of Serializable.
  const snapshot: object = dialect === 'postgres' ? { isolationLevel: 'RepeatableRead' } : {};
  return {
    read: (work) => prisma.$transaction((client) => work(readerOver(client)), { ...PATIENT, ...snapshot }),
    write: (work) => prisma.$transaction((client) => work(writerOver(client)), PATIENT),
    close: () => prisma.$disconnect(),
  };
}
// #endregion
