import type { Halt } from '@lek/contract';
import { Ledger, registry, WriteSignal } from '@lek/service/ledger';
import type { BackupPlaces } from './backups/roots.ts';
import type { LedgerBackups } from './backups/ledger-backups.ts';
import { openStore, type OpenStore, type OpenStoreOptions } from './open-store.ts';
import { openOrStandIn } from './stand-in.ts';

export interface OpenLedgerOptions extends Omit<OpenStoreOptions, 'beforeUpgrade' | 'keepRescued'>, BackupPlaces {
  readonly nowMs?: () => number;
}

export interface OpenService {
  readonly ledger: Ledger;
  readonly location: string;
  readonly created: boolean;
  halt(): Halt | undefined;
  /** Records that the ledger and its backups are here now. The first write does this too. */
  claim(): Promise<void>;
  /** Where it is read from, which for a backup or a file that has been taken away is a private copy. */
  readLocation(): string;
  /** Refuses as a write would, if none could be made now. */
  checkWritable(): Promise<void>;
  close(): Promise<void>;
  /** Closes it, and removes it again if opening created it and nothing has been written since. */
  discard(): Promise<void>;
}

/** A ledger without its RPC boundary, whose schemas take longer to load than most commands take to run. */
export async function openService(options: OpenLedgerOptions): Promise<OpenService> {
  let opened: OpenStore | undefined;
  let loading: Promise<LedgerBackups> | undefined;
  const backups = (): Promise<LedgerBackups> =>
    (loading ??= import('./backups/ledger-backups.ts').then(({ backupsOf }) => backupsOf(options, () => opened)));
  let claiming: Promise<void> | undefined;
  const claim = (): Promise<void> =>
    (claiming ??= import('./backups/folder.ts').then(({ folderFor }) => folderFor(options).claim()));

  async function openItself(): Promise<OpenStore> {
    let isUpgraded = false;
    const own = await openStore({
      ...options,
      async beforeUpgrade() {
        await (await backups()).createBeforeUpgrade();
        isUpgraded = true;
      },
      keepRescued: async (copy) => (await backups()).keepRescued(copy),
    });
    if (isUpgraded) await claim();
    // A copy gets an id of its own when it is first worked in, and merely reading it changes nothing.
    const write: OpenStore['store']['write'] = (work) => claim().then(() => own.store.write(work));
    return { ...own, store: { ...own.store, write } };
  }

  opened = await openOrStandIn(options, openItself);
  const { store, created, onForeignWrite, discard, halt, standIn } = opened;
  const { nowMs = Date.now } = options;
  return {
    ledger: new Ledger({ store, registry, nowMs, backups, halt, writes: new WriteSignal(onForeignWrite), actor: null }),
    location: options.location,
    created,
    discard,
    claim,
    halt,
    readLocation: () => standIn() ?? options.location,
    checkWritable: store.checkWritable,
    close: () => store.close(),
  };
}
