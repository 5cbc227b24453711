import type { Row, Table } from './rows.ts';

/** The most values in one `in` list, and the most transactions in one call. Prisma allows SQLite 999 variables. */
export const MAX_BATCH = 500;

export function* inBatches<Value>(values: readonly Value[], size: number = MAX_BATCH): Generator<Value[]> {
  for (let start = 0; start < values.length; start += size) yield values.slice(start, start + size);
}

/** Both ends are included. An end that is missing or undefined is open, and both may be. */
export interface Bounds<Value> {
  readonly gte?: Value;
  readonly lte?: Value;
}

/** A value (null means IS NULL), or for text and numbers one of a list that is never empty, or a range. */
export type Condition<Value> = [Value] extends [string | number | null]
  ? Value | { readonly in: NonNullable<Value>[] } | Bounds<NonNullable<Value>>
  : Value;

export function isList(condition: unknown): condition is { readonly in: unknown[] } {
  return typeof condition === 'object' && condition !== null && 'in' in condition;
}

export function isBounds(condition: unknown): condition is Bounds<unknown> {
  return typeof condition === 'object' && condition !== null && !isList(condition);
}

export type Where<Name extends Table> = { readonly [Column in keyof Row<Name>]?: Condition<Row<Name>[Column]> };

export interface RowQuery<Name extends Table> {
  readonly where?: Where<Name>;
  /** One column in each entry. */
  readonly orderBy?: { readonly [Column in keyof Row<Name>]?: 'asc' | 'desc' }[];
  readonly limit?: number;
}

/** Criteria with everything decided that can be without a database. The parts that are present must all hold. */
export interface TransactionFilter {
  /** Never empty. */
  readonly among?: number[];
  readonly ids?: Bounds<number>;
  readonly dates?: Bounds<string>;
  readonly sizes?: Bounds<number>;
  /** Unposted, or in one of these posts, or either. At least one is asked for. */
  readonly posts?: { readonly unposted: boolean; readonly ids: Bounds<number> | null };
  /** Is `byId`, or has a share or an allocation. */
  readonly participantId?: number;
  /** Has a movement in this account, with one of these ticks if they are given. */
  readonly account?: { readonly id: number; readonly ticks?: string[] };
  readonly categoryId?: number;
  /** A part of `searchText`. It needs no escaping. */
  readonly text?: string;
}

export interface TransactionQuery {
  readonly filter: TransactionFilter;
  /** `newest` is by date and then id, both descending. `id` is ascending. */
  readonly order: 'newest' | 'id';
  /** Only those that follow this one in the order. */
  readonly after?: { readonly date: string; readonly id: number };
  readonly limit: number;
}

export interface ItemQuery {
  readonly filter: TransactionFilter;
  readonly categoryId?: number;
  /** Only items in which they have an allocation. */
  readonly participantId?: number;
  /** By the category's `nameKey` or by `splitKey` first. Then always newest transaction first, and by position. */
  readonly order: 'newest' | 'category' | 'split';
  readonly offset: number;
  readonly limit: number;
}

/** Shares belong to accounts, and allocations to categories. */
export type Side = 'accounts' | 'categories';

export interface MovementQuery {
  readonly accountId: number;
  readonly dates: Bounds<string>;
  /** Gives this participant's share as the amount, and leaves out the movements in which they have none. */
  readonly participantId?: number;
}
