import type { Bounds, Side, SumRow, TransactionFilter, WideInteger } from '@lek/service/store';
import type { EntityManager, EntitySchema, ObjectLiteral, SelectQueryBuilder } from 'typeorm';
import { matching, whereOf } from './criteria.ts';
import { AllocationLine, MovementLine, ShareLine, TABLES, Transaction } from './mapping.ts';

// #region sums
const SIDES: Record<Side, { totals: EntitySchema; lines: EntitySchema; id: string }> = {
  accounts: { totals: TABLES.accountTotals, lines: ShareLine, id: 'part.accountId' },
  categories: { totals: TABLES.categoryTotals, lines: AllocationLine, id: 'part.categoryId' },
};

function summed(query: SelectQueryBuilder<ObjectLiteral>, side: Side, byMonth: boolean): Promise<SumRow[]> {
  query
    .select(SIDES[side].id, 'id')
    .addSelect('part.participantId', 'participantId')
    .addSelect('SUM(part.amount)', 'amount')
    .groupBy(SIDES[side].id)
    .addGroupBy('part.participantId');
  if (byMonth) query.addSelect('part.month', 'month').addGroupBy('part.month');
  return query.getRawMany<SumRow>();
}

export function sumTotals(
  manager: EntityManager,
  side: Side,
  months: Bounds<string>,
  byMonth: boolean,
): Promise<SumRow[]> {
  return summed(
    manager.createQueryBuilder(SIDES[side].totals, 'part').where(whereOf({ month: months })),
    side,
    byMonth,
  );
}
// #endregion

export function sumLines(
  manager: EntityManager,
  side: Side,
  filter: TransactionFilter,
  byMonth: boolean,
): Promise<SumRow[]> {
  const transactions = matching<ObjectLiteral>(manager.createQueryBuilder(Transaction, 't'), filter);
  return summed(
    transactions.innerJoin(SIDES[side].lines.options.name, 'part', 'part.transactionId = t.id'),
    side,
    byMonth,
  );
}

export async function sumMovements(
  manager: EntityManager,
  accountId: number,
  tick: string,
  through?: string,
): Promise<WideInteger> {
  // Not `manager.sum`, which passes its answer through a float.
  const sum = await manager
    .createQueryBuilder(MovementLine, 'line')
    .select('SUM(line.amount)', 'amount')
    .where(whereOf({ accountId, tick, date: { lte: through } }))
    .getRawOne<{ amount: WideInteger | null }>();
  return sum?.amount ?? 0;
}
