import type { Dialect } from '@lek/database';
import type { LedgerStore, StoreReader, StoreWriter } from '@lek/service/store';
import { IsolationLevel, type MikroORM } from '@mikro-orm/core';
import type { AbstractSqlDriver, EntityManager } from '@mikro-orm/sql';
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

function readerOver(em: EntityManager): StoreReader {
  return {
    rows: (table, query) => rows(em, table, query),
    findTransactions: (query) => findTransactions(em, query),
    countTransactions: (filter) => countTransactions(em, filter),
    searchIndex: (text, limit) => searchIndex(em, text, limit),
    latestByFingerprint: (fingerprints) => latestByFingerprint(em, fingerprints),
    findItems: (query) => findItems(em, query),
    findMovements: (query) => findMovements(em, query),
    sumTotals: (side, months, byMonth) => sumTotals(em, side, months, byMonth),
    sumLines: (side, filter, byMonth) => sumLines(em, side, filter, byMonth),
    sumMovements: (accountId, tick, through) => sumMovements(em, accountId, tick, through),
  };
}

function writerOver(em: EntityManager): StoreWriter {
  return {
    ...readerOver(em),
    raiseRevision: () => raiseRevision(em),
    insert: (table, values) => insert(em, table, values),
    update: (table, where, values) => update(em, table, where, values),
    remove: (table, where) => remove(em, table, where),
    insertTransactions: (values) => insertTransactions(em, values),
    replaceTransactions: (values) => replaceTransactions(em, values),
  };
}

// #region transactions
export function storeOver(orm: MikroORM<AbstractSqlDriver>, dialect: Dialect): LedgerStore {
  const snapshot = dialect === 'postgres' ? { isolationLevel: IsolationLevel.REPEATABLE_READ } : {};
  // Each call forks a context of its own. Without `useContext: false`, one made inside another would join it.
  const fork = (): EntityManager => orm.em.fork({ useContext: false, disableContextResolution: true });
  return {
    read: (work) => fork().transactional((em) => work(readerOver(em)), snapshot),
    write: (work) => fork().transactional((em) => work(writerOver(em))),
    close: () => orm.close(),
  };
}
// #endregion
