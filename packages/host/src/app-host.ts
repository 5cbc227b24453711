import { httpClient, refusalFrom, type Halt } from '@lek/contract';
import type { DatabaseChoice, HostStatus, HttpOptions, LedgerClient } from '@lek/contract';
import { absolute, describeLocation, dialectOf } from '@lek/database';
import { newQueue, refusal, type Currency, type LocalDate } from '@lek/domain';
import { EventPublisher } from '@orpc/server';
import { openLedger, withBackgroundWork, type OpenLedger } from '@lek/backend';
import { folderFor, refuseIfDamaged, restore, type BackupOptions } from '@lek/backend/backups';
import { COPY_NAME, described, kindOf, unusedFile, type Current } from './current.ts';
import { backupRootsOf } from './backup-roots.ts';
import type { Lab } from './lab-router.ts';
import { LocalLog } from './log.ts';
import { offerFor } from './offered-backup.ts';
import { SqlLog } from './sql-log.ts';
import {
  lastUsedLedger,
  placesOf,
  readSettings,
  refuseIfTestingIsLinked,
  saveSettings,
  type Places,
} from './settings.ts';
import type { Orm } from '@lek/contract/orms';

export const MAX_RECENT_LEDGERS = 8;

export interface AppHostOptions {
  /** Opened instead of the ledger last used. */
  readonly location?: string;
  readonly orm?: Orm;
  readonly onSql?: (sql: string) => void;
  readonly places?: Places;
  readonly lab?: Lab;
  fillWithSample(ledger: OpenLedger, today: LocalDate): Promise<unknown>;
  /** The system's file dialog, where there is one. */
  readonly browse?: (to: 'open' | 'save') => Promise<string | null>;
  /** For calling a family server. Electron's trusts the same certificates as the system. */
  readonly fetch?: HttpOptions['fetch'];
}

/** Which ledger the app has open, and on which ORM. Whatever changes either does so inside `change`, one at a time. */
export class AppHost {
  readonly places: Places;
  readonly log: LocalLog;
  readonly sqlLog = new SqlLog();
  readonly options: AppHostOptions;
  readonly inTurn = newQueue();
  readonly #changes = new EventPublisher<{ status: HostStatus }>({ maxBufferedEvents: 1 });
  orm: Orm;
  #current: Current;
  #opening = 0;
  #offeredBackup: HostStatus['offeredBackup'] = null;
  /** Aborted when the open ledger is left, which ends its event streams. */
  #left = new AbortController();

  constructor(options: AppHostOptions) {
    this.options = options;
    this.places = options.places ?? placesOf();
    this.log = new LocalLog(this.places.logs);
    const settings = readSettings(this.places);
    this.orm = options.orm ?? settings.orm;
    this.#current = { location: absolute(options.location ?? lastUsedLedger(settings, this.places)) };
    const { serverUrl, serverToken } = settings;
    void this.change(async () => {
      const offered = await offerFor(this.#current.location, this.places).catch(() => null);
      const location = offered ? lastUsedLedger(settings, this.places) : this.#current.location;
      if ((options.location === undefined || offered) && serverUrl && serverToken)
        await this.enterServer(serverUrl, serverToken);
      else await this.reopen(location === offered?.path ? unusedFile(this.places) : location);
      this.#offeredBackup = offered;
    }).catch(() => {});
  }

  get current(): Current {
    return this.#current;
  }

  status(): Promise<HostStatus> {
    return this.inTurn(async () => this.#status());
  }

  async *watch(signal?: AbortSignal): AsyncGenerator<HostStatus> {
    const changes = this.#changes.subscribe('status', { signal });
    try {
      yield await this.status();
      yield* changes;
    } finally {
      await changes.return(undefined);
    }
  }

  /** The open ledger, once any change of ledger has ended. */
  ledger(): Promise<{ client: LedgerClient; left: AbortSignal }> {
    return this.inTurn(async () => {
      if (!this.#current.open) throw refusal('noLedgerOpen');
      return { client: this.#current.open.client, left: this.#left.signal };
    });
  }

  /** A refusal leaves the open ledger open. */
  open(named: string): Promise<HostStatus> {
    return this.change(async () => {
      // The window knows recent addresses only with their passwords hidden.
      const recent = readSettings(this.places).recent.find((location) => describeLocation(location) === named);
      const location = recent ?? absolute(named);
      this.#offeredBackup = await offerFor(location, this.places);
      if (!this.#offeredBackup) await this.enter(location, await this.openAt(location));
    });
  }

  copyBackup(file: string): Promise<HostStatus> {
    return this.change(async () => {
      const address = this.addressOf(unusedFile(this.places, COPY_NAME));
      await restore({ ...address, folder: folderFor(address), actor: null, atMs: Date.now() }, file);
      await this.enter(address.location, await this.openAt(address.location));
      this.#offeredBackup = null;
    });
  }

  dismissBackups(): Promise<HostStatus> {
    return this.change(async () => {
      this.#offeredBackup = null;
      this.#current = { ...this.#current, newerBackup: undefined };
    });
  }

  async browse(to: 'open' | 'save'): Promise<string | null> {
    return (await this.options.browse?.(to)) ?? null;
  }

  /** Where the ledger is, open or not, unless it is a server's. */
  localLedger(): Promise<BackupOptions | undefined> {
    return this.inTurn(async () => (this.#current.signIn ? undefined : this.addressOf(this.#current.location)));
  }

  /** For work on the ledger's file itself. It is opened again afterwards, whatever came of the work. */
  whileClosed<Result>(work: (address: BackupOptions) => Promise<Result>): Promise<Result> {
    return this.inTurn(async () => {
      const { location, signIn } = this.#current;
      if (signIn) throw refusal('serverFilesOutOfReach');
      // The window stays as it is, so that a refusal is seen where it was asked for.
      const opening = this.#opening;
      await this.leave({ location });
      try {
        const result = await work(this.addressOf(location));
        this.#offeredBackup = null;
        return result;
      } finally {
        await this.reopen(location);
        this.#opening = opening;
        this.#changes.publish('status', this.#status());
      }
    });
  }

  close(): Promise<void> {
    return this.inTurn(() => this.leave({ location: this.#current.location }));
  }

  change(work: () => Promise<void>): Promise<HostStatus> {
    return this.inTurn(async () => {
      await work().finally(() => this.#changes.publish('status', this.#status()));
      return this.#status();
    });
  }

  database(): DatabaseChoice {
    return kindOf(this.#current, this.places) === 'testing' ? 'testing' : 'real';
  }

  #status(): HostStatus {
    return {
      ...described(this.#current, readSettings(this.places), this.places),
      orm: this.orm,
      database: this.database(),
      native: this.options.browse !== undefined,
      opening: this.#opening,
      offeredBackup: this.#offeredBackup,
    };
  }

  addressOf(location: string): BackupOptions {
    return { location, orm: this.orm, backupRoot: () => backupRootsOf(this.places) };
  }

  async openAt(location: string, create?: Currency): Promise<OpenLedger> {
    if (location === this.places.testingLedger) refuseIfTestingIsLinked(this.places);
    await refuseIfDamaged(location);
    const onSql = (sql: string): void => {
      this.sqlLog.record(sql);
      this.options.onSql?.(sql);
    };
    return openLedger({ ...this.addressOf(location), create, onSql, onHalt: (halt) => this.#onHalt(location, halt) });
  }

  /** With a copy to read from, the window stays and says what happened. Without one there is nothing left to show. */
  #onHalt(location: string, { cause, copy, message }: Halt): void {
    this.log.note(`the ledger's file was ${cause} while it was open`);
    if (copy !== null) return;
    void this.change(async () => {
      if (this.#current.location === location) await this.leave({ location, problem: message });
    }).catch(() => {});
  }

  /** Leaves the open ledger whatever comes of it, and keeps any failure to show. */
  async reopen(location: string): Promise<void> {
    await this.leave({ location });
    try {
      await this.enter(location, await this.openAt(location));
    } catch (error) {
      // A ledger that was open before and has gone is a failure. One that was never there is still to be made.
      const wasUsed = readSettings(this.places).recent.includes(location);
      if (refusalFrom(error)?.code === 'NOT_FOUND' && !wasUsed) return;
      this.log.failure('the ledger could not be opened', error);
      this.#current = { location, problem: error instanceof Error ? error.message : String(error) };
    }
  }

  async enter(location: string, opened: OpenLedger): Promise<void> {
    const dailyBackups = ![this.places.sampleLedger, this.places.testingLedger].includes(location);
    const newerBackup = await (await opened.ledger.backups()).newerThanLedger().catch(() => undefined);
    const ledger = withBackgroundWork(opened, {
      onFailure: (what, error) => this.log.failure(what, error),
      dailyBackups,
    });
    this.log.note(`opened a ledger on ${dialectOf(location)} with ${this.orm}`);
    await this.leave({ location, newerBackup, open: { client: ledger.client(), close: () => ledger.close() } });
    const database = this.database();
    const { recent } = readSettings(this.places);
    const latest = database === 'real' ? [...new Set([location, ...recent])].slice(0, MAX_RECENT_LEDGERS) : recent;
    saveSettings(this.places, { orm: this.orm, database, recent: latest, serverToken: undefined });
  }

  enterServer(url: string, token: string): Promise<void> {
    const signIn = { token };
    const client = httpClient(url, { token: () => signIn.token, fetch: this.options.fetch }).ledger;
    return this.leave({ location: url, signIn, open: { client, close: async () => {} } });
  }

  async leave(next: Current): Promise<void> {
    const { open } = this.#current;
    this.#left.abort();
    this.#left = new AbortController();
    this.#current = next;
    this.#opening++;
    await open?.close();
  }
}
