import { noTransactions } from '@lek/service/store';
import type { ReadRow, TransactionFilter, TransactionQuery, TransactionRows, WideInteger } from '@lek/service/store';
import { matching } from './criteria.ts';
import { insert, remove, update } from './records.ts';
import { list, sql, whereAll, type Session, type Sql } from './sql.ts';

async function idsOf(session: Session, query: Sql): Promise<number[]> {
  return (await session.all<{ id: number }>(query)).map(({ id }) => id);
}

export async function findTransactions(
  session: Session,
  { filter, order, after, limit }: TransactionQuery,
): Promise<TransactionRows<WideInteger>> {
  const where = matching(filter);
  if (after)
    where.push(order === 'newest' ? sql`(t.date, t.id) < (${after.date}, ${after.id})` : sql`t.id > ${after.id}`);
  const keys = order === 'newest' ? sql`t.date desc, t.id desc` : sql`t.id`;
  const transactions = await session.all<ReadRow<'transactions'>>(
    sql`select * from transactions t ${whereAll(where)} order by ${keys} limit ${limit}`,
  );
  if (transactions.length === 0) return noTransactions();

  const onPage = sql`where transaction_id in ${list(transactions.map(({ id }) => id))}`;
  return {
    transactions,
    movements: await session.all(sql`select * from movements ${onPage}`),
    shares: await session.all(sql`select s.* from shares s join movements m on m.id = s.movement_id ${onPage}`),
    items: await session.all(sql`select * from items ${onPage}`),
    allocations: await session.all(sql`select a.* from allocations a join items i on i.id = a.item_id ${onPage}`),
  };
}

export async function countTransactions(session: Session, filter: TransactionFilter): Promise<number> {
  const [row] = await session.all<{ count: WideInteger }>(
    sql`select count(*) as count from transactions t ${whereAll(matching(filter))}`,
  );
  return Number(row?.count);
}

export function searchIndex(session: Session, text: string, limit: number): Promise<number[]> {
  return idsOf(session, sql`select id from search_index where search_text like ${`%${text}%`} limit ${limit}`);
}

export function latestByFingerprint(session: Session, fingerprints: string[]): Promise<number[]> {
  return idsOf(
    session,
    sql`select max(id) as id from transactions where likeness in ${list(fingerprints)} group by likeness`,
  );
}

async function insertChildren(session: Session, rows: TransactionRows): Promise<void> {
  for (const table of ['movements', 'shares', 'items', 'allocations'] as const)
    await insert(session, table, rows[table]);
}

export async function insertTransactions(session: Session, rows: TransactionRows): Promise<void> {
  await insert(session, 'transactions', rows.transactions);
  await insertChildren(session, rows);
}

export async function replaceTransactions(
  session: Session,
  rows: TransactionRows,
): Promise<{ staleId: number } | undefined> {
  for (const { id, ...values } of rows.transactions) {
    if ((await update(session, 'transactions', { id, version: values.version - 1 }, values)) !== 1)
      return { staleId: id };
  }
  const where = { transactionId: { in: rows.transactions.map(({ id }) => id) } };
  await remove(session, 'movements', where);
  await remove(session, 'items', where);
  await insertChildren(session, rows);
  return undefined;
}
