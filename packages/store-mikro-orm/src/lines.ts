import type { ItemPlace, ItemQuery, MovementLine as Line, MovementQuery } from '@lek/service/store';
import { QueryFlag, type Dictionary, type EntitySchema } from '@mikro-orm/core';
import type { EntityManager } from '@mikro-orm/sql';
import { matching, whereOf } from './criteria.ts';
import { Item, MovementLine, ShareLine } from './mapping.ts';

const FIRST_BY: Record<ItemQuery['order'], Dictionary[]> = {
  newest: [],
  category: [{ categoryId: { nameKey: 'asc' } }],
  split: [{ splitKey: 'asc' }],
};

export function findItems(
  em: EntityManager,
  { filter, categoryId, participantId, order, offset, limit }: ItemQuery,
): Promise<ItemPlace[]> {
  // MikroORM's types take a `mapToPk` relation for a number, and so know of no join through it.
  const items: EntitySchema = Item;
  const query = em
    .createQueryBuilder<Dictionary, 'item'>(items, 'item')
    .select(['transactionId', 'position'])
    .join('item.transactionId', 't', matching(em, filter))
    .where(whereOf({ categoryId }));
  if (participantId !== undefined) query.join('item.allocations', 'part', { participantId });
  return (
    query
      .orderBy([...FIRST_BY[order], { 't.date': 'desc', 't.id': 'desc', position: 'asc' }])
      // Each item appears once, so the subquery that MikroORM would page through is not needed.
      .setFlag(QueryFlag.DISABLE_PAGINATE)
      .limit(limit, offset)
      .execute<ItemPlace[]>()
  );
}

// #region register
export function findMovements(em: EntityManager, { accountId, dates, participantId }: MovementQuery): Promise<Line[]> {
  const lines: EntitySchema = participantId === undefined ? MovementLine : ShareLine;
  return em
    .createQueryBuilder<Dictionary>(lines)
    .select(['movementId', 'transactionId', 'date', 'amount'])
    .where(whereOf({ accountId, date: dates, participantId }))
    .execute<Line[]>();
}
// #endregion
