import type { Currency } from '@lek/domain';

/** What a store needs to connect. */
export type Connection =
  | { readonly dialect: 'sqlite'; readonly path: string }
  | { readonly dialect: 'postgres'; readonly url: string; readonly schema: string };

export interface StoreOptions {
  readonly connection: Connection;
  /** Is given each statement, without the values of its parameters. */
  readonly onSql?: (sql: string) => void;
}

export interface Prepared {
  readonly connection: Connection;
  readonly created: boolean;
}

/** The work on a database that lies beneath every ORM. */
export interface Database {
  /** Migrates the ledger, or makes one if there is none and a currency is given. If `beforeUpgrade` fails, nothing is changed. */
  prepare(create?: Currency, beforeUpgrade?: () => Promise<void>): Promise<Prepared>;
  /** Gives the query planner fresh statistics. */
  analyze(): Promise<void>;
  /** Removes the ledger, if there is one. Refuses to remove anything else. */
  remove(options?: { readonly onlyIfUnwritten: boolean }): Promise<void>;
}
