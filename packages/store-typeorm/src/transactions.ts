import {
  noTransactions,
  type TransactionFilter,
  type TransactionQuery,
  type TransactionRows,
  type WideInteger,
} from '@lek/service/store';
import { In, Like, type EntityManager, type EntitySchema, type ObjectLiteral, type SelectQueryBuilder } from 'typeorm';
import { matching } from './criteria.ts';
import { Allocation, Item, Movement, SearchEntry, Share, Transaction } from './mapping.ts';
import { insertInto } from './records.ts';

/** Each column under its property's name, without the cost of building entities. */
function plainRows<Entity extends ObjectLiteral>(
  query: SelectQueryBuilder<Entity>,
  entity: EntitySchema<Entity>,
): Promise<Entity[]> {
  query.select([]);
  for (const property of Object.keys(entity.options.columns)) query.addSelect(`${query.alias}.${property}`, property);
  return query.getRawMany<Entity>();
}

// #region page
export async function findTransactions(
  manager: EntityManager,
  { filter, order, after, limit }: TransactionQuery,
): Promise<TransactionRows<WideInteger>> {
  const page = matching(manager.createQueryBuilder(Transaction, 't'), filter).limit(limit);
  if (order === 'newest') {
    if (after) page.andWhere('(t.date, t.id) < (:date, :id)', { date: after.date, id: after.id });
    page.orderBy({ 't.date': 'DESC', 't.id': 'DESC' });
  } else {
    if (after) page.andWhere('t.id > :id', { id: after.id });
    page.orderBy('t.id');
  }
  const transactions = await plainRows(page, Transaction);
  if (transactions.length === 0) return noTransactions();

  const ids = transactions.map(({ id }) => id);
  const onPage = 'line.transactionId IN (:...ids)';
  const movements = manager.createQueryBuilder(Movement, 'line').where(onPage, { ids });
  const shares = manager
    .createQueryBuilder(Share, 's')
    .innerJoin(Movement.options.name, 'line', 'line.id = s.movementId')
    .where(onPage, { ids });
  const items = manager.createQueryBuilder(Item, 'line').where(onPage, { ids });
  const allocations = manager
    .createQueryBuilder(Allocation, 'a')
    .innerJoin(Item.options.name, 'line', 'line.id = a.itemId')
    .where(onPage, { ids });
  return {
    transactions,
    movements: await plainRows(movements, Movement),
    shares: await plainRows(shares, Share),
    items: await plainRows(items, Item),
    allocations: await plainRows(allocations, Allocation),
  };
}
// #endregion

export function countTransactions(manager: EntityManager, filter: TransactionFilter): Promise<number> {
  return matching(manager.createQueryBuilder(Transaction, 't'), filter).getCount();
}

// #region search
export async function searchIndex(manager: EntityManager, text: string, limit: number): Promise<number[]> {
  const found = await manager
    .createQueryBuilder(SearchEntry, 'entry')
    .select('entry.id', 'id')
    .where({ searchText: Like(`%${text}%`) })
    .limit(limit)
    .getRawMany<{ id: number }>();
  return found.map(({ id }) => id);
}
// #endregion

export async function latestByFingerprint(manager: EntityManager, fingerprints: string[]): Promise<number[]> {
  const latest = await manager
    .createQueryBuilder(Transaction, 't')
    .select('MAX(t.id)', 'id')
    .where({ likeness: In(fingerprints) })
    .groupBy('t.likeness')
    .getRawMany<{ id: number }>();
  return latest.map(({ id }) => id);
}

async function insertChildren(manager: EntityManager, rows: TransactionRows): Promise<void> {
  await insertInto(manager, Movement, rows.movements);
  await insertInto(manager, Share, rows.shares);
  await insertInto(manager, Item, rows.items);
  await insertInto(manager, Allocation, rows.allocations);
}

// #region import
export async function insertTransactions(manager: EntityManager, rows: TransactionRows): Promise<void> {
  await insertInto(manager, Transaction, rows.transactions);
  await insertChildren(manager, rows);
}
// #endregion

// #region save
export async function replaceTransactions(
  manager: EntityManager,
  rows: TransactionRows,
): Promise<{ staleId: number } | undefined> {
  // Not `save` with a version column: that raises the version without checking it.
  for (const { id, ...values } of rows.transactions) {
    const { affected } = await manager.update(Transaction, { id, version: values.version - 1 }, values);
    if (affected !== 1) return { staleId: id };
  }
  const transactionId = In(rows.transactions.map(({ id }) => id));
  await manager.delete(Movement, { transactionId });
  await manager.delete(Item, { transactionId });
  await insertChildren(manager, rows);
  return undefined;
}
// #endregion
