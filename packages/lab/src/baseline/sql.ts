import { isBounds, isList } from '@lek/service/store';

/** A statement or a part of one, with a `?` for each value. */
export class Sql {
  readonly text: string;
  readonly values: unknown[];

  constructor(text: string, values: unknown[] = []) {
    this.text = text;
    this.values = values;
  }
}

export interface Session {
  all<Row>(query: Sql): Promise<Row[]>;
  /** Returns how many rows it changed. */
  run(query: Sql): Promise<number>;
}

export const NOTHING = new Sql('');

/** Whatever is put in becomes a parameter, unless it is itself SQL. */
export function sql(texts: TemplateStringsArray, ...parts: unknown[]): Sql {
  const pieces = parts.map((part) => (part instanceof Sql ? part : new Sql('?', [part])));
  return new Sql(
    texts.map((text, index) => text + (pieces[index]?.text ?? '')).join(''),
    pieces.flatMap(({ values }) => values),
  );
}

export function joined(parts: readonly Sql[], separator: string): Sql {
  return new Sql(
    parts.map(({ text }) => text).join(separator),
    parts.flatMap(({ values }) => values),
  );
}

export function list(values: unknown[]): Sql {
  return new Sql(`(${values.map(() => '?').join(', ')})`, values);
}

/** A table or a column, by the name that the code gives it. Never a user's text. */
export function name(identifier: string): Sql {
  return new Sql(identifier.replaceAll(/[A-Z]/g, (capital) => `_${capital.toLowerCase()}`));
}

export function camelCase(column: string): string {
  return column.replaceAll(/_(.)/g, (_, letter: string) => letter.toUpperCase());
}

export function conditions(where: object): Sql[] {
  return Object.entries(where).flatMap(([property, condition]: [string, unknown]) => {
    const column = name(property);
    if (condition === undefined) return [];
    if (condition === null) return [sql`${column} is null`];
    if (isList(condition)) return [sql`${column} in ${list(condition.in)}`];
    if (!isBounds(condition)) return [sql`${column} = ${condition}`];
    const { gte, lte } = condition;
    return [
      ...(gte === undefined ? [] : [sql`${column} >= ${gte}`]),
      ...(lte === undefined ? [] : [sql`${column} <= ${lte}`]),
    ];
  });
}

export function whereAll(parts: readonly Sql[]): Sql {
  return parts.length === 0 ? NOTHING : sql`where ${joined(parts, ' and ')}`;
}
