import { dialectOf, explainingOutages } from '@lek/database';
import { Refusal } from '@lek/domain';
import { openStore, type OpenStore, type OpenStoreOptions } from './open-store.ts';

/** Reads from a private copy, which may be upgraded freely, until the first write opens the file itself. */
async function openStandIn(options: OpenStoreOptions, openItself: () => Promise<OpenStore>): Promise<OpenStore> {
  const { location, orm, onSql } = options;
  const { copyLedger, privateFile } = await import('@lek/database/backups');
  const copy = privateFile();
  let current: OpenStore;
  try {
    await explainingOutages(location, () => copyLedger(location, copy.path));
    current = await openStore({ location: copy.path, orm, onSql });
  } catch (error) {
    copy.remove();
    throw error instanceof Refusal ? error.replacing(copy.path, location) : error;
  }
  const standIn = current;
  const listeners = new Set<() => void>();
  let opening: Promise<OpenStore> | undefined;

  function itself(): Promise<OpenStore> {
    opening ??= openItself().then(
      (opened) => {
        opened.onForeignWrite(() => listeners.forEach((listener) => listener()));
        return (current = opened);
      },
      (error: unknown) => {
        opening = undefined;
        throw error;
      },
    );
    return opening;
  }

  async function close(): Promise<void> {
    await (await opening?.catch(() => undefined))?.store.close();
    await standIn.store.close();
    copy.remove();
  }

  return {
    created: false,
    store: {
      read: (work) => current.store.read(work),
      write: async (work) => (await itself()).store.write(work),
      checkWritable: async () => (await itself()).store.checkWritable(),
      close,
    },
    halt: () => current.halt(),
    standIn: () => (current === standIn ? copy.path : current.standIn()),
    whileClosed: async (work) => (await itself()).whileClosed(work),
    onForeignWrite(listener) {
      listeners.add(listener);
      return () => listeners.delete(listener);
    },
    discard: close,
  };
}

/** Opens a ledger. A backup, or a read-only file in an older format, is read without a byte of it changing. */
export async function openOrStandIn(
  options: OpenStoreOptions,
  openItself: () => Promise<OpenStore>,
): Promise<OpenStore> {
  const { location } = options;
  if (dialectOf(location) !== 'sqlite') return openItself();
  const { kindOfFile } = await import('@lek/database/backups');
  const kind = await explainingOutages(location, () => kindOfFile(location));
  if (kind === 'backup') {
    return openStandIn(options, async () => {
      await (await import('./backups/names.ts')).refuseIfKeptAsBackup(location);
      return openItself();
    });
  }
  return openItself().catch((error: unknown) => {
    const isReadOnly = kind === 'ledger' && error instanceof Refusal && error.details.reason === 'readOnly';
    return isReadOnly ? openStandIn(options, openItself) : Promise.reject(error);
  });
}
