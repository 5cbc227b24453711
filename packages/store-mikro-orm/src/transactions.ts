import {
  inBatches,
  noTransactions,
  type ReadRow,
  type TransactionFilter,
  type TransactionQuery,
  type TransactionRows,
  type WideInteger,
} from '@lek/service/store';
import { raw, type Dictionary, type EntitySchema } from '@mikro-orm/core';
import type { EntityManager } from '@mikro-orm/sql';
import { matching } from './criteria.ts';
import { Allocation, Item, Movement, SearchEntry, Share, Transaction } from './mapping.ts';

// #region page
export async function findTransactions(
  em: EntityManager,
  { filter, order, after, limit }: TransactionQuery,
): Promise<TransactionRows<WideInteger>> {
  const page = em.createQueryBuilder(Transaction, 't').select('*').where(matching(em, filter)).limit(limit);
  if (order === 'newest') {
    if (after)
      page.andWhere({ date: { $lte: after.date }, $or: [{ date: { $lt: after.date } }, { id: { $lt: after.id } }] });
    page.orderBy({ date: 'desc', id: 'desc' });
  } else {
    if (after) page.andWhere({ id: { $gt: after.id } });
    page.orderBy({ id: 'asc' });
  }
  const transactions = await page.execute<ReadRow<'transactions'>[]>();
  if (transactions.length === 0) return noTransactions();

  // Not `populate`, which would build and track an entity for every row.
  // The conditions are untyped because MikroORM's types take a `mapToPk` relation for a number.
  const onPage: Dictionary = { transactionId: { $in: transactions.map(({ id }) => id) } };
  const throughMovement: Dictionary = { movementId: onPage };
  const throughItem: Dictionary = { itemId: onPage };
  return {
    transactions,
    movements: await em.createQueryBuilder(Movement).select('*').where(onPage).execute(),
    shares: await em.createQueryBuilder(Share).select('*').where(throughMovement).execute(),
    items: await em.createQueryBuilder(Item).select('*').where(onPage).execute(),
    allocations: await em.createQueryBuilder(Allocation).select('*').where(throughItem).execute(),
  };
}
// #endregion

export function countTransactions(em: EntityManager, filter: TransactionFilter): Promise<number> {
  return em.createQueryBuilder(Transaction, 't').where(matching(em, filter)).getCount();
}

// #region search
export async function searchIndex(em: EntityManager, text: string, limit: number): Promise<number[]> {
  const found = await em
    .createQueryBuilder(SearchEntry)
    .select('id')
    .where({ searchText: { $like: `%${text}%` } })
    .limit(limit)
    .execute();
  return found.map(({ id }) => id);
}
// #endregion

export async function latestByFingerprint(em: EntityManager, fingerprints: string[]): Promise<number[]> {
  const latest = await em
    .createQueryBuilder(Transaction, 't')
    .select(raw('max(t.id) as id'))
    .where({ likeness: { $in: fingerprints } })
    .groupBy('likeness')
    .execute<{ id: number }[]>();
  return latest.map(({ id }) => id);
}

// #region bulk
/** `insertMany` goes past the unit of work, and sends all its rows as one statement. */
async function insertInto(em: EntityManager, entity: EntitySchema, values: Dictionary[]): Promise<void> {
  for (const batch of inBatches(values)) await em.insertMany<Dictionary>(entity, batch);
}
// #endregion

async function insertChildren(em: EntityManager, rows: TransactionRows): Promise<void> {
  await insertInto(em, Movement, rows.movements);
  await insertInto(em, Share, rows.shares);
  await insertInto(em, Item, rows.items);
  await insertInto(em, Allocation, rows.allocations);
}

// #region import
export async function insertTransactions(em: EntityManager, rows: TransactionRows): Promise<void> {
  await insertInto(em, Transaction, rows.transactions);
  await insertChildren(em, rows);
}
// #endregion

// #region save
export async function replaceTransactions(
  em: EntityManager,
  rows: TransactionRows,
): Promise<{ staleId: number } | undefined> {
  // Not a version property and `flush`: the service has already worked out the change, so there is nothing to track.
  for (const { id, ...values } of rows.transactions) {
    const affected = await em.nativeUpdate(Transaction, { id, version: values.version - 1 }, values);
    if (affected !== 1) return { staleId: id };
  }
  const where = { transactionId: { $in: rows.transactions.map(({ id }) => id) } };
  await em.nativeDelete(Movement, where);
  await em.nativeDelete(Item, where);
  await insertChildren(em, rows);
  return undefined;
}
// #endregion
