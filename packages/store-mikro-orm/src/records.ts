import type { ReadRow, Row, RowQuery, Table, Where } from '@lek/service/store';
import { raw, type Dictionary } from '@mikro-orm/core';
import type { EntityManager } from '@mikro-orm/sql';
import { whereOf } from './criteria.ts';
import { TABLES } from './mapping.ts';

// #region rows
/** `execute` gives plain rows. `find` would build entities and track each of them. */
export function rows<Name extends Table>(
  em: EntityManager,
  table: Name,
  { where = {}, orderBy = [], limit }: RowQuery<Name> = {},
): Promise<ReadRow<Name>[]> {
  const order: Dictionary[] = orderBy;
  return em
    .createQueryBuilder<Dictionary>(TABLES[table])
    .select('*')
    .where(whereOf(where))
    .orderBy(order)
    .limit(limit)
    .execute<ReadRow<Name>[]>();
}
// #endregion

export function raiseRevision(em: EntityManager): Promise<ReadRow<'ledger'>> {
  return em
    .createQueryBuilder<Dictionary>(TABLES.ledger)
    .update({ revision: raw('revision + 1') })
    .where({ id: 1 })
    .returning('*')
    .execute<ReadRow<'ledger'>>('get');
}

export async function insert<Name extends Table>(em: EntityManager, table: Name, values: Row<Name>[]): Promise<void> {
  await em.insertMany<Dictionary>(TABLES[table], values);
}

// #region update
export function update<Name extends Table>(
  em: EntityManager,
  table: Name,
  where: Where<Name>,
  values: Partial<Row<Name>>,
): Promise<number> {
  return em.nativeUpdate<Dictionary>(TABLES[table], whereOf(where), values);
}
// #endregion

export function remove<Name extends Table>(em: EntityManager, table: Name, where: Where<Name>): Promise<number> {
  return em.nativeDelete<Dictionary>(TABLES[table], whereOf(where));
}
