import type { Dialect } from '@lek/database';
import type { LedgerStore, StoreReader, StoreWriter } from '@lek/service/store';
import type { DataSource, EntityManager } from 'typeorm';
import { findItems, findMovements } from './lines.ts';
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

function readerOver(manager: EntityManager): StoreReader {
  return {
    rows: (table, query) => rows(manager, table, query),
    findTransactions: (query) => findTransactions(manager, query),
    countTransactions: (filter) => countTransactions(manager, filter),
    searchIndex: (text, limit) => searchIndex(manager, text, limit),
    latestByFingerprint: (fingerprints) => latestByFingerprint(manager, fingerprints),
    findItems: (query) => findItems(manager, query),
    findMovements: (query) => findMovements(manager, query),
    sumTotals: (side, months, byMonth) => sumTotals(manager, side, months, byMonth),
    sumLines: (side, filter, byMonth) => sumLines(manager, side, filter, byMonth),
    sumMovements: (accountId, tick, through) => sumMovements(manager, accountId, tick, through),
  };
}

function writerOver(manager: EntityManager): StoreWriter {
  return {
    ...readerOver(manager),
    raiseRevision: () => raiseRevision(manager),
    insert: (table, values) => insert(manager, table, values),
    update: (table, where, values) => update(manager, table, where, values),
    remove: (table, where) => remove(manager, table, where),
    insertTransactions: (values) => insertTransactions(manager, values),
    replaceTransactions: (values) => replaceTransactions(manager, values),
  };
}

// #region transactions
export function storeOver(source: DataSource, dialect: Dialect): LedgerStore {
  return {
    read: (work) =>
      dialect === 'postgres'
        ? source.transaction('REPEATABLE READ', (manager) => work(readerOver(manager)))
        : source.transaction((manager) => work(readerOver(manager))),
    write: (work) => source.transaction((manager) => work(writerOver(manager))),
    close: () => source.destroy(),
  };
}
// #endregion
