import { inBatches, type ReadRow, type RowQuery, type Table } from '@lek/service/store';
import { conditions, joined, name, NOTHING, Sql, sql, whereAll, type Session } from './sql.ts';

/** Few enough that most statements are alike, and so are prepared once. */
const ROWS_AT_ONCE = 250;

export function rows<Name extends Table>(
  session: Session,
  table: Name,
  { where = {}, orderBy = [], limit }: RowQuery<Name> = {},
): Promise<ReadRow<Name>[]> {
  const keys = orderBy
    .flatMap((entry) => Object.entries(entry))
    .map(([column, direction]) => (direction === 'desc' ? sql`${name(column)} desc` : name(column)));
  const order = keys.length > 0 ? sql`order by ${joined(keys, ', ')}` : NOTHING;
  return session.all(
    sql`select * from ${name(table)} ${whereAll(conditions(where))} ${order} ${limit === undefined ? NOTHING : sql`limit ${limit}`}`,
  );
}

export async function raiseRevision(session: Session): Promise<ReadRow<'ledger'>> {
  const [row] = await session.all<ReadRow<'ledger'>>(sql`update ledger set revision = revision + 1 returning *`);
  if (!row) throw new Error('the ledger has no row');
  return row;
}

export async function insert(session: Session, table: string, values: readonly object[]): Promise<void> {
  const columns = Object.keys(values[0] ?? {});
  const head = sql`insert into ${name(table)} (${joined(columns.map(name), ', ')}) values `.text;
  const tuple = `(${columns.map(() => '?').join(', ')})`;
  for (const batch of inBatches(values, ROWS_AT_ONCE)) {
    const cells: unknown[] = [];
    for (const row of batch) for (const column of columns) cells.push(Reflect.get(row, column));
    await session.run(new Sql(head + batch.map(() => tuple).join(', '), cells));
  }
}

export function update(session: Session, table: string, where: object, values: object): Promise<number> {
  const settings = Object.entries(values).map(([column, value]) => sql`${name(column)} = ${value}`);
  return session.run(sql`update ${name(table)} set ${joined(settings, ', ')} ${whereAll(conditions(where))}`);
}

export function remove(session: Session, table: string, where: object): Promise<number> {
  return session.run(sql`delete from ${name(table)} ${whereAll(conditions(where))}`);
}
