import type { LedgerStore, StoreWriter } from '@lek/service/store';
import { insert, raiseRevision, remove, rows, update } from './records.ts';
import { findItems, findMovements, sumLines, sumMovements, sumTotals } from './reports.ts';
import { Sql, sql, type Session } from './sql.ts';
import {
  countTransactions,
  findTransactions,
  insertTransactions,
  latestByFingerprint,
  replaceTransactions,
  searchIndex,
} from './transactions.ts';

interface Driver {
  readonly beginRead: string;
  withSession<Result>(work: (session: Session) => Promise<Result>): Promise<Result>;
  close(): Promise<void>;
}

function writerOver(session: Session): StoreWriter {
  return {
    rows: (table, query) => rows(session, table, query),
    findTransactions: (query) => findTransactions(session, query),
    countTransactions: (filter) => countTransactions(session, filter),
    searchIndex: (text, limit) => searchIndex(session, text, limit),
    latestByFingerprint: (fingerprints) => latestByFingerprint(session, fingerprints),
    findItems: (query) => findItems(session, query),
    findMovements: (query) => findMovements(session, query),
    sumTotals: (side, months, byMonth) => sumTotals(session, side, months, byMonth),
    sumLines: (side, filter, byMonth) => sumLines(session, side, filter, byMonth),
    sumMovements: (accountId, tick, through) => sumMovements(session, accountId, tick, through),
    raiseRevision: () => raiseRevision(session),
    insert: (table, values) => insert(session, table, values),
    update: (table, where, values) => update(session, table, where, values),
    remove: (table, where) => remove(session, table, where),
    insertTransactions: (values) => insertTransactions(session, values),
    replaceTransactions: (values) => replaceTransactions(session, values),
  };
}

export function storeOver({ beginRead, withSession, close }: Driver): LedgerStore {
  const transact = <Result>(begin: string, work: (writer: StoreWriter) => Promise<Result>): Promise<Result> =>
    withSession(async (session) => {
      await session.run(new Sql(begin));
      try {
        const result = await work(writerOver(session));
        await session.run(sql`commit`);
        return result;
      } catch (error) {
        // The first error is the one that says what went wrong.
        await session.run(sql`rollback`).catch(() => {});
        throw error;
      }
    });
  return { read: (work) => transact(beginRead, work), write: (work) => transact('begin', work), close };
}
