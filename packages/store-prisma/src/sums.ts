import type { Bounds, Side, SumRow, TransactionFilter, WideInteger } from '@lek/service/store';
import { joinedTo } from './criteria.ts';
import type { Client } from './mapping.ts';

// #region sums
type Group = ({ accountId: number } | { categoryId: number }) & {
  month?: string;
  participantId: number;
  _sum: { amount: bigint | null };
};

const _sum = { amount: true } as const;

function by<Id extends string>(id: Id, byMonth: boolean): (Id | 'participantId' | 'month')[] {
  return byMonth ? [id, 'participantId', 'month'] : [id, 'participantId'];
}

function sumRow(group: Group): SumRow {
  const id = 'accountId' in group ? group.accountId : group.categoryId;
  return { month: group.month, id, participantId: group.participantId, amount: group._sum.amount ?? 0 };
}

export async function sumTotals(
  client: Client,
  side: Side,
  months: Bounds<string>,
  byMonth: boolean,
): Promise<SumRow[]> {
  const where = { month: months };
  const groups =
    side === 'accounts'
      ? await client.accountTotal.groupBy({ by: by('accountId', byMonth), where, _sum })
      : await client.categoryTotal.groupBy({ by: by('categoryId', byMonth), where, _sum });
  return groups.map(sumRow);
}
// #endregion

export async function sumLines(
  client: Client,
  side: Side,
  filter: TransactionFilter,
  byMonth: boolean,
): Promise<SumRow[]> {
  const where = { transaction: joinedTo(filter) };
  const groups =
    side === 'accounts'
      ? await client.shareLine.groupBy({ by: by('accountId', byMonth), where, _sum })
      : await client.allocationLine.groupBy({ by: by('categoryId', byMonth), where, _sum });
  return groups.map(sumRow);
}

export async function sumMovements(
  client: Client,
  accountId: number,
  tick: string,
  through?: string,
): Promise<WideInteger> {
  const sum = await client.movementLine.aggregate({ where: { accountId, tick, date: { lte: through } }, _sum });
  return sum._sum.amount ?? 0;
}
