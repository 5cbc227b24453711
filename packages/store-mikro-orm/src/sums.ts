import type { Bounds, Side, SumRow, TransactionFilter, WideInteger } from '@lek/service/store';
import { raw, type Dictionary, type EntitySchema } from '@mikro-orm/core';
import type { EntityManager, QueryBuilder } from '@mikro-orm/sql';
import { matching, whereOf } from './criteria.ts';
import { AllocationLine, MovementLine, ShareLine, TABLES } from './mapping.ts';

// #region sums
const SIDES: Record<Side, { totals: EntitySchema; lines: EntitySchema; id: string }> = {
  accounts: { totals: TABLES.accountTotals, lines: ShareLine, id: 'accountId' },
  categories: { totals: TABLES.categoryTotals, lines: AllocationLine, id: 'categoryId' },
};

function summed(query: QueryBuilder<Dictionary, 'part'>, side: Side, byMonth: boolean): Promise<SumRow[]> {
  const rest = byMonth ? ['participantId', 'month'] : ['participantId'];
  return query
    .select([`${SIDES[side].id} as id`, ...rest, raw('sum(part.amount) as amount')])
    .groupBy([SIDES[side].id, ...rest])
    .execute<SumRow[]>();
}

export function sumTotals(em: EntityManager, side: Side, months: Bounds<string>, byMonth: boolean): Promise<SumRow[]> {
  return summed(
    em.createQueryBuilder<Dictionary, 'part'>(SIDES[side].totals, 'part').where(whereOf({ month: months })),
    side,
    byMonth,
  );
}
// #endregion

export function sumLines(
  em: EntityManager,
  side: Side,
  filter: TransactionFilter,
  byMonth: boolean,
): Promise<SumRow[]> {
  const query = em.createQueryBuilder<Dictionary, 'part'>(SIDES[side].lines, 'part');
  query.join('part.transactionId', 't', matching(em, filter));
  return summed(query, side, byMonth);
}

export async function sumMovements(
  em: EntityManager,
  accountId: number,
  tick: string,
  through?: string,
): Promise<WideInteger> {
  const sum = await em
    .createQueryBuilder(MovementLine, 'line')
    .select(raw('sum(line.amount) as amount'))
    .where(whereOf({ accountId, tick, date: { lte: through } }))
    .execute<{ amount: WideInteger | null }>('get');
  return sum.amount ?? 0;
}
