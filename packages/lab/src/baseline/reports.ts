import type {
  Bounds,
  ItemPlace,
  ItemQuery,
  MovementLine,
  MovementQuery,
  Side,
  SumRow,
  TransactionFilter,
  WideInteger,
} from '@lek/service/store';
import { matching } from './criteria.ts';
import { conditions, NOTHING, sql, whereAll, type Session, type Sql } from './sql.ts';

const FIRST_BY = {
  newest: NOTHING,
  category: sql`(select name_key from categories where id = item.category_id),`,
  split: sql`item.split_key,`,
};

export function findItems(
  session: Session,
  { filter, categoryId, participantId, order, offset, limit }: ItemQuery,
): Promise<ItemPlace[]> {
  const where = [...matching(filter), ...conditions({ 'item.categoryId': categoryId })];
  if (participantId !== undefined)
    where.push(sql`exists (select 1 from allocations where item_id = item.id and participant_id = ${participantId})`);
  return session.all(sql`
    select item.transaction_id, item.position from transactions t join items item on item.transaction_id = t.id ${whereAll(where)}
    order by ${FIRST_BY[order]} t.date desc, t.id desc, item.position limit ${limit} offset ${offset}`);
}

export function findMovements(
  session: Session,
  { accountId, dates, participantId }: MovementQuery,
): Promise<MovementLine[]> {
  const lines = participantId === undefined ? sql`movement_lines` : sql`share_lines`;
  return session.all(
    sql`select movement_id, transaction_id, date, amount from ${lines} ${whereAll(conditions({ accountId, date: dates, participantId }))}`,
  );
}

const SIDES = {
  accounts: {
    id: sql`account_id`,
    totals: sql`account_totals`,
    lines: sql`movements line on line.transaction_id = t.id join shares part on part.movement_id = line.id`,
  },
  categories: {
    id: sql`category_id`,
    totals: sql`category_totals`,
    lines: sql`items line on line.transaction_id = t.id join allocations part on part.item_id = line.id`,
  },
};

function summed(session: Session, side: Side, from: Sql, month: Sql | false): Promise<SumRow[]> {
  const { id } = SIDES[side];
  return session.all(sql`
    select ${id} as id, participant_id, sum(part.amount) as amount ${month ? sql`, ${month} as month` : NOTHING}
    from ${from} group by ${id}, participant_id ${month ? sql`, ${month}` : NOTHING}`);
}

export function sumTotals(session: Session, side: Side, months: Bounds<string>, byMonth: boolean): Promise<SumRow[]> {
  const from = sql`${SIDES[side].totals} part ${whereAll(conditions({ month: months }))}`;
  return summed(session, side, from, byMonth && sql`month`);
}

export function sumLines(session: Session, side: Side, filter: TransactionFilter, byMonth: boolean): Promise<SumRow[]> {
  const from = sql`transactions t join ${SIDES[side].lines} ${whereAll(matching(filter))}`;
  return summed(session, side, from, byMonth && sql`substr(t.date, 1, 7)`);
}

export async function sumMovements(
  session: Session,
  accountId: number,
  tick: string,
  through?: string,
): Promise<WideInteger> {
  const where = whereAll(conditions({ accountId, tick, date: { lte: through } }));
  const [row] = await session.all<{ amount: WideInteger | null }>(
    sql`select sum(amount) as amount from movement_lines ${where}`,
  );
  return row?.amount ?? 0;
}
