import type { ItemPlace, ItemQuery, MovementLine as Line, MovementQuery } from '@lek/service/store';
import type { EntityManager } from 'typeorm';
import { matching, whereOf } from './criteria.ts';
import { Allocation, Item, MovementLine, ShareLine, TABLES, Transaction } from './mapping.ts';

export function findItems(
  manager: EntityManager,
  { filter, categoryId, participantId, order, offset, limit }: ItemQuery,
): Promise<ItemPlace[]> {
  const query = matching(manager.createQueryBuilder(Transaction, 't'), filter)
    .innerJoin(Item.options.name, 'item', 'item.transactionId = t.id')
    .select('item.transactionId', 'transactionId')
    .addSelect('item.position', 'position');
  if (categoryId !== undefined) query.andWhere('item.categoryId = :itemCategoryId', { itemCategoryId: categoryId });
  if (participantId !== undefined) {
    query.innerJoin(Allocation.options.name, 'part', 'part.itemId = item.id AND part.participantId = :bearerId', {
      bearerId: participantId,
    });
  }
  if (order === 'category')
    query.innerJoin(TABLES.categories.options.name, 'c', 'c.id = item.categoryId').orderBy('c.nameKey');
  if (order === 'split') query.orderBy('item.splitKey');
  return query
    .addOrderBy('t.date', 'DESC')
    .addOrderBy('t.id', 'DESC')
    .addOrderBy('item.position')
    .offset(offset)
    .limit(limit)
    .getRawMany<ItemPlace>();
}

// #region register
export function findMovements(
  manager: EntityManager,
  { accountId, dates, participantId }: MovementQuery,
): Promise<Line[]> {
  return manager
    .createQueryBuilder(participantId === undefined ? MovementLine : ShareLine, 'line')
    .select('line.movementId', 'movementId')
    .addSelect('line.transactionId', 'transactionId')
    .addSelect('line.date', 'date')
    .addSelect('line.amount', 'amount')
    .where(whereOf({ accountId, date: dates, participantId }))
    .getRawMany<Line>();
}
// #endregion
