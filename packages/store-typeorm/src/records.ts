import { inBatches, type ReadRow, type Row, type RowQuery, type Table, type Where } from '@lek/service/store';
import type { EntityManager, EntitySchema, ObjectLiteral } from 'typeorm';
import { whereOf } from './criteria.ts';
import { TABLES } from './mapping.ts';

/** Each value is a named parameter, and TypeORM gets slower as a statement has more of them. */
const ROWS_AT_ONCE = 100;

// #region rows
export function rows<Name extends Table>(
  manager: EntityManager,
  table: Name,
  { where = {}, orderBy = [], limit }: RowQuery<Name> = {},
): Promise<ReadRow<Name>[]> {
  const query = manager.createQueryBuilder<ReadRow<Name>>(TABLES[table], 'r').where(whereOf(where)).limit(limit);
  for (const [column, direction] of orderBy.flatMap((entry) => Object.entries(entry))) {
    query.addOrderBy(`r.${column}`, direction === 'desc' ? 'DESC' : 'ASC');
  }
  return query.getMany();
}
// #endregion

export async function raiseRevision(manager: EntityManager): Promise<ReadRow<'ledger'>> {
  await manager.increment(TABLES.ledger, { id: 1 }, 'revision', 1);
  return manager.findOneByOrFail(TABLES.ledger, { id: 1 });
}

// #region bulk
/** TypeORM sends all the rows as one statement, however many variables that takes, so they go in batches. */
export async function insertInto(manager: EntityManager, entity: EntitySchema, values: ObjectLiteral[]): Promise<void> {
  for (const batch of inBatches(values, ROWS_AT_ONCE)) {
    await manager
      .createQueryBuilder()
      .insert()
      .into(entity)
      .values(batch)
      .updateEntity(false)
      .callListeners(false)
      .execute();
  }
}
// #endregion

export function insert<Name extends Table>(manager: EntityManager, table: Name, values: Row<Name>[]): Promise<void> {
  return insertInto(manager, TABLES[table], values);
}

/** TypeORM refuses to update or delete by an empty object, so "every row" has to be said. */
function conditionFor(where: object): ObjectLiteral | string {
  const condition = whereOf(where);
  return Object.keys(condition).length > 0 ? condition : '1 = 1';
}

// #region update
export async function update<Name extends Table>(
  manager: EntityManager,
  table: Name,
  where: Where<Name>,
  values: Partial<Row<Name>>,
): Promise<number> {
  const entity: EntitySchema = TABLES[table];
  const { affected } = await manager
    .createQueryBuilder()
    .update(entity)
    .set(values)
    .where(conditionFor(where))
    .execute();
  return affected ?? 0;
}
// #endregion

export async function remove<Name extends Table>(
  manager: EntityManager,
  table: Name,
  where: Where<Name>,
): Promise<number> {
  const entity: EntitySchema = TABLES[table];
  const { affected } = await manager.createQueryBuilder().delete().from(entity).where(conditionFor(where)).execute();
  return affected ?? 0;
}
