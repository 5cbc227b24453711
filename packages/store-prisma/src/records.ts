import type { ReadRow, Row, RowQuery, Table, Where } from '@lek/service/store';
import { TABLES, type Client } from './mapping.ts';

// #region rows
export function rows<Name extends Table>(
  client: Client,
  table: Name,
  { where, orderBy, limit }: RowQuery<Name> = {},
): Promise<ReadRow<Name>[]> {
  return TABLES[table](client).findMany({ where, orderBy, take: limit });
}
// #endregion

export function raiseRevision(client: Client): Promise<ReadRow<'ledger'>> {
  return client.ledger.update({ where: { id: 1 }, data: { revision: { increment: 1 } } });
}

export async function insert<Name extends Table>(client: Client, table: Name, values: Row<Name>[]): Promise<void> {
  const [only, second] = values;
  // Prisma keeps the plan of a `create`, but compiles each `createMany` afresh.
  if (only && !second) await TABLES[table](client).create({ data: only });
  else await TABLES[table](client).createMany({ data: values });
}

// #region update
export async function update<Name extends Table>(
  client: Client,
  table: Name,
  where: Where<Name>,
  values: Partial<Row<Name>>,
): Promise<number> {
  const { count } = await TABLES[table](client).updateMany({ where, data: values });
  return count;
}
// #endregion

export async function remove<Name extends Table>(client: Client, table: Name, where: Where<Name>): Promise<number> {
  const { count } = await TABLES[table](client).deleteMany({ where });
  return count;
}
