import type { ItemPlace, ItemQuery, MovementLine, MovementQuery } from '@lek/service/store';
import { joinedTo } from './criteria.ts';
import type { Client, Prisma } from './mapping.ts';

const FIRST_BY: Record<ItemQuery['order'], Prisma.ItemLineOrderByWithRelationInput[]> = {
  newest: [],
  category: [{ category: { nameKey: 'asc' } }],
  split: [{ splitKey: 'asc' }],
};

export function findItems(
  client: Client,
  { filter, categoryId, participantId, order, offset, limit }: ItemQuery,
): Promise<ItemPlace[]> {
  return client.itemLine.findMany({
    select: { transactionId: true, position: true },
    where: {
      transaction: joinedTo(filter),
      categoryId,
      item: participantId === undefined ? undefined : { allocations: { some: { participantId } } },
    },
    orderBy: [...FIRST_BY[order], { date: 'desc' }, { transactionId: 'desc' }, { position: 'asc' }],
    skip: offset,
    take: limit,
  });
}

// #region register
export function findMovements(
  client: Client,
  { accountId, dates, participantId }: MovementQuery,
): Promise<MovementLine[]> {
  const select = { movementId: true, transactionId: true, date: true, amount: true } as const;
  return participantId === undefined
    ? client.movementLine.findMany({ select, where: { accountId, date: dates } })
    : client.shareLine.findMany({ select, where: { accountId, date: dates, participantId } });
}
// #endregion
