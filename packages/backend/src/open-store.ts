import { databaseAt, explainingOutages, withoutValues, type Connection, type StoreOptions } from '@lek/database';
import type { Currency } from '@lek/domain';
import type { LedgerStore } from '@lek/service/store';
import type { Access } from './access/access.ts';
import type { FileOwnerOptions } from './access/file-owner.ts';
import { guardedStore, type GuardedStore } from './access/guarded-store.ts';
import type { Orm } from '@lek/contract/orms';

export type Connect = (options: StoreOptions) => Promise<LedgerStore>;

const STORES: Record<Orm, () => Promise<{ connect: Connect }>> = {
  prisma: () => import('@lek/store-prisma'),
  typeorm: () => import('@lek/store-typeorm'),
  'mikro-orm': () => import('@lek/store-mikro-orm'),
};

export function connectWith(orm: Orm): Connect {
  return async (options) => (await STORES[orm]()).connect(options);
}

export interface OpenStoreOptions extends Omit<FileOwnerOptions, 'connect'> {
  /** The path of a file, or a `postgres://` URL. */
  readonly location: string;
  /** An ORM, or data access of the caller's own, such as the comparison's hand-written baseline. */
  readonly orm: Orm | Connect;
  /** Makes the ledger, in this currency, if there is none. Without it a missing ledger is refused as `NOT_FOUND`. */
  readonly create?: Currency;
  /** Is given each statement by the ORM's own hook, with no value in it. */
  readonly onSql?: (sql: string) => void;
  /** Is awaited before a ledger in an older format is migrated. */
  readonly beforeUpgrade?: () => Promise<void>;
  readonly signal?: AbortSignal;
}

export interface OpenStore extends Pick<Access, 'halt' | 'standIn' | 'whileClosed'> {
  readonly store: GuardedStore;
  readonly created: boolean;
  /**
   * Calls `listener` when someone else may have written. It is a hint, and this store's own writes set it off too:
   * the revision says what is new. Returns the way to stop.
   */
  onForeignWrite(listener: () => void): () => void;
  /** Closes the store, and removes the ledger again if it was created by this call and nothing has been written. */
  discard(): Promise<void>;
}

async function accessTo(connection: Connection, options: OpenStoreOptions): Promise<Access> {
  const { orm, onSql: log, keepRescued, onHalt } = options;
  const onSql = log && ((sql: string): void => log(withoutValues(sql)));
  const connect = typeof orm === 'string' ? connectWith(orm) : orm;
  if (connection.dialect === 'postgres') {
    const { serverAccess } = await import('./access/server-access.ts');
    return serverAccess(connection.url, await connect({ connection, onSql }));
  }
  return (await import('./access/file-owner.ts')).FileOwner.open(connection.path, {
    connect: (path) => connect({ connection: { ...connection, path }, onSql }),
    keepRescued,
    onHalt,
  });
}

/** Migrates the ledger, and opens it with the chosen ORM, which is the only one loaded. */
export function openStore(options: OpenStoreOptions): Promise<OpenStore> {
  const { location, create, beforeUpgrade, signal } = options;
  return explainingOutages(location, async () => {
    const database = await databaseAt(location);
    const { connection, created } = await database.prepare(create, beforeUpgrade);
    const access = await accessTo(connection, options);
    const place = connection.dialect === 'sqlite' ? connection.path : connection.url;
    const guarded = guardedStore(access, { location: place, database, signal });

    const listeners = new Set<{ readonly call: () => void }>();
    let stopWatching: (() => void) | undefined;
    const stopIfUnheard = (): void => {
      if (listeners.size > 0) return;
      stopWatching?.();
      stopWatching = undefined;
    };
    const close = (): Promise<void> => {
      listeners.clear();
      stopIfUnheard();
      return guarded.close();
    };

    return {
      store: { ...guarded, close },
      created,
      halt: () => access.halt(),
      standIn: () => access.standIn(),
      whileClosed: (work) => access.whileClosed(work),
      onForeignWrite(call) {
        const listener = { call };
        listeners.add(listener);
        stopWatching ??= access.watch(() => listeners.forEach((each) => each.call()));
        return () => {
          listeners.delete(listener);
          stopIfUnheard();
        };
      },
      async discard() {
        await close();
        if (created && !access.halt())
          await explainingOutages(location, () => database.remove({ onlyIfUnwritten: true }));
      },
    };
  });
}

/** Removes a ledger that nobody has open. Does nothing if there is none, and refuses to remove anything else. */
export function removeLedger(location: string): Promise<void> {
  return explainingOutages(location, async () => (await databaseAt(location)).remove());
}
