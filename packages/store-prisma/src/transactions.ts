import {
  noTransactions,
  type TransactionFilter,
  type TransactionQuery,
  type TransactionRows,
  type WideInteger,
} from '@lek/service/store';
import { matching } from './criteria.ts';
import type { Client, Prisma } from './mapping.ts';

// #region page
export async function findTransactions(
  client: Client,
  { filter, order, after, limit }: TransactionQuery,
): Promise<TransactionRows<WideInteger>> {
  const where: Prisma.TransactionWhereInput[] = [matching(filter)];
  if (after && order === 'newest')
    where.push({ date: { lte: after.date }, OR: [{ date: { lt: after.date } }, { id: { lt: after.id } }] });
  if (after && order === 'id') where.push({ id: { gt: after.id } });
  const transactions = await client.transaction.findMany({
    where: { AND: where },
    orderBy: order === 'newest' ? [{ date: 'desc' }, { id: 'desc' }] : { id: 'asc' },
    take: limit,
  });
  if (transactions.length === 0) return noTransactions();

  // Not `include`, which names every parent in a variable and so splits a large page over more statements.
  const onPage = { transactionId: { in: transactions.map(({ id }) => id) } };
  return {
    transactions,
    movements: await client.movement.findMany({ where: onPage }),
    shares: await client.share.findMany({ where: { movement: onPage } }),
    items: await client.item.findMany({ where: onPage }),
    allocations: await client.allocation.findMany({ where: { item: onPage } }),
  };
}
// #endregion

export function countTransactions(client: Client, filter: TransactionFilter): Promise<number> {
  return client.transaction.count({ where: matching(filter) });
}

// #region search
export async function searchIndex(client: Client, text: string, limit: number): Promise<number[]> {
  const found = await client.searchEntry.findMany({
    select: { id: true },
    where: { searchText: { contains: text } },
    orderBy: { id: 'asc' },
    take: limit,
  });
  return found.map(({ id }) => id);
}
// #endregion

export async function latestByFingerprint(client: Client, fingerprints: string[]): Promise<number[]> {
  const latest = await client.transaction.groupBy({
    by: ['likeness'],
    where: { likeness: { in: fingerprints } },
    _max: { id: true },
  });
  return latest.flatMap(({ _max }) => _max.id ?? []);
}

// #region bulk
/** `createMany` splits its rows by itself, to stay within the database's limit on variables. */
async function insertChildren(client: Client, rows: TransactionRows): Promise<void> {
  await client.movement.createMany({ data: rows.movements });
  await client.share.createMany({ data: rows.shares });
  await client.item.createMany({ data: rows.items });
  await client.allocation.createMany({ data: rows.allocations });
}
// #endregion

// #region import
export async function insertTransactions(client: Client, rows: TransactionRows): Promise<void> {
  await client.transaction.createMany({ data: rows.transactions });
  await insertChildren(client, rows);
}
// #endregion

// #region save
export async function replaceTransactions(
  client: Client,
  rows: TransactionRows,
): Promise<{ staleId: number } | undefined> {
  // Prisma has no version column. `updateMany` takes any condition, and says how many rows met it.
  for (const { id, ...data } of rows.transactions) {
    const { count } = await client.transaction.updateMany({ where: { id, version: data.version - 1 }, data });
    if (count !== 1) return { staleId: id };
  }
  const where = { transactionId: { in: rows.transactions.map(({ id }) => id) } };
  await client.movement.deleteMany({ where });
  await client.item.deleteMany({ where });
  await insertChildren(client, rows);
  return undefined;
}
// #endregion
