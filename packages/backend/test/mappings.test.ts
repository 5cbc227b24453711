import { readFileSync } from 'node:fs';
import { tableNames } from '@lek/database';
import { backends, runSql } from '@lek/testing';
import { MikroORM } from '@mikro-orm/sqlite';
import { describe, expect, it } from 'vitest';
import * as mikroOrm from '../../store-mikro-orm/src/mapping.ts';
import * as typeorm from '../../store-typeorm/src/mapping.ts';
import { emptyStore } from './store-rows.ts';

const VIEWS = ['movement_lines', 'item_lines', 'share_lines', 'allocation_lines', 'search_index'];
const TYPES = { int: 'integer', string: 'text', bytes: 'bytes', blob: 'bytes', bytea: 'bytes' };

function column(table, name, type, nullable) {
  const plainType = TYPES[type.toLowerCase()] ?? type.toLowerCase();
  // Neither database says much about the columns of a view.
  return VIEWS.includes(table) ? `${table}.${name}` : `${table}.${name} ${plainType}${nullable ? '?' : ''}`;
}

const MAPPED = {
  prisma() {
    const schema = readFileSync(new URL('../../../prisma/schema.prisma', import.meta.url), 'utf8');
    return [...schema.matchAll(/^(?:model|view) \w+ \{([^}]*)@@map\("(\w+)"\)/gm)].flatMap(([, body, table]) =>
      [...body.matchAll(/^ +(\w+) +(Int|BigInt|String|Boolean|Bytes)(\??)(?:.*@map\("(\w+)"\))?/gm)].map(
        ([, field, type, optional, name]) => column(table, name ?? field, type, optional),
      ),
    );
  },
  typeorm: () =>
    typeorm.ENTITIES.flatMap(({ options }) =>
      Object.entries(options.columns).map(([property, mapped]) =>
        column(
          options.tableName,
          new typeorm.SnakeCaseNaming().columnName(property),
          mapped === typeorm.bytes ? 'bytes' : mapped.type,
          mapped.nullable,
        ),
      ),
    ),
  'mikro-orm'() {
    const orm = new MikroORM({ entities: mikroOrm.ENTITIES, dbName: ':memory:' });
    return mikroOrm.ENTITIES.map((entity) => orm.getMetadata(entity)).flatMap(({ tableName, props }) =>
      props
        .filter(({ kind }) => kind !== '1:m')
        .map((prop) =>
          column(
            tableName,
            prop.fieldNames[0],
            prop.runtimeType === 'boolean' ? 'boolean' : prop.columnTypes[0],
            prop.nullable,
          ),
        ),
    );
  },
};

const COLUMNS = {
  sqlite: `select t.name as "table", c.name, c.type, not (c."notnull" or c.pk) as nullable from sqlite_schema t, pragma_table_info(t.name) c`,
  postgres: `select table_name as "table", column_name as name, data_type as type, is_nullable = 'YES' as nullable from information_schema.columns where table_schema = 'public'`,
};

describe.each(backends)('the $orm mapping on $database', (backend) => {
  it('has every column of the migrated schema, with its type, and no other', async () => {
    const { location } = await emptyStore(backend);
    // Only Prisma needs a view to sort items by.
    const ours = [...tableNames(), ...VIEWS].filter((name) => name !== 'item_lines' || backend.orm === 'prisma');
    const migrated = (await runSql(location, COLUMNS[backend.database]))
      .filter(({ table }) => ours.includes(table))
      .map(({ table, name, type, nullable }) => column(table, name, type, nullable));
    expect(migrated).toContain('transactions.post_id integer?');
    expect(MAPPED[backend.orm]().sort()).toEqual(migrated.sort());
  });
});
