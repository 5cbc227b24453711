import type { Halt } from '@lek/contract';
import { outageOf } from '@lek/database';
import { LiveFile, patiently, type Mishap } from '@lek/database/live-file';
import { msg, newQueue, refusal, type Queue, type Refusal } from '@lek/domain';
import type { LedgerStore } from '@lek/service/store';
import { writersOf, type Access, type Checks, type Use } from './access.ts';
import { FileConnections } from './file-connections.ts';
import type { KeepRescued, Rescue } from './rescue.ts';

const POLL_MS = 250;
const IDLE_MS = 1000;
/** A commit is in the file itself, and not only in its log, after this long at most, unless a reader holds it back. */
export const MAX_CHECKPOINT_WAIT_MS = 5000;

export interface FileOwnerOptions {
  readonly connect: (path: string) => Promise<LedgerStore>;
  readonly keepRescued?: KeepRescued;
  readonly onHalt?: (halt: Halt) => void;
}

/** The one owner of an open ledger file: it holds every connection to it, and stops them all if the file is taken away. */
export class FileOwner implements Access {
  readonly writers: Queue;
  readonly #path: string;
  readonly #options: FileOwnerOptions;
  readonly #connections: FileConnections;
  readonly #inTurn = newQueue();
  readonly #listeners = new Set<() => void>();
  readonly #timer = setInterval(() => this.#poll(), POLL_MS).unref();
  #file: LiveFile;
  #isWriting = false;
  #mishap: Mishap | undefined;
  #rescue: Rescue | undefined;
  /** Calls wait while the owner halts, resumes or has the file closed. */
  #changing: Promise<unknown> | undefined;
  #polled = { dataVersion: 0, changedAtMs: 0, checkpointAtMs: 0 };

  private constructor(path: string, file: LiveFile, options: FileOwnerOptions) {
    this.writers = writersOf(path);
    this.#path = path;
    this.#file = file;
    this.#options = options;
    this.#polled.dataVersion = file.commits.dataVersion;
    this.#connections = new FileConnections(() => {
      this.#refuseIfLost();
      return options.connect(this.standIn() ?? path);
    });
  }

  static async open(path: string, options: FileOwnerOptions): Promise<FileOwner> {
    const owner = new FileOwner(path, await LiveFile.open(path), options);
    // A file that the ORM cannot use is refused now, and not at the first call.
    await owner.#connections
      .use(async () => {})
      .catch((error: unknown) => owner.close().then(() => Promise.reject(error)));
    return owner;
  }

  halt(): Halt | undefined {
    return this.#rescue?.halt;
  }

  standIn(): string | undefined {
    return this.#rescue?.standIn?.path;
  }

  async read<Result>(use: Use<Result>): Promise<Result> {
    this.#lookInPassing();
    while (this.#changing) await this.#changing;
    return this.#use(use);
  }

  async write<Result>(use: Use<Result>): Promise<Result> {
    if (this.#options.keepRescued) this.#file.startMirroring();
    this.#lookInPassing();
    await this.#resumeIfBack();
    // SQLite decides that a file is read-only on opening it, and for all of this process's connections to it.
    const needsOpening = this.#file.isReadOnly || !this.#file.isOpen;
    if (needsOpening && !this.#changing && !this.#mishap) await this.whileClosed(async () => {});
    while (this.#changing) await this.#changing;
    if (this.#mishap) throw this.#refusal();

    const result = await this.#use(async (store, checks) => {
      await this.#file.writeLockIsFree();
      this.#isWriting = true;
      return use(store, checks).finally(() => (this.#isWriting = false));
    });
    this.#file.noteOwnCommit();
    this.#lookInPassing();
    await this.#settled();
    if (this.#rescue?.isWhole === false) throw this.#refusal('outcomeUnknown');
    return result;
  }

  renew(): Promise<void> {
    return this.#connections.renew();
  }

  watch(listener: () => void): () => void {
    // Whoever watches means to stay.
    if (this.#options.keepRescued) this.#file.startMirroring();
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  }

  whileClosed<Result>(work: () => Promise<Result>): Promise<Result> {
    this.#lookInPassing();
    return this.#change(async () => {
      await this.#connections.closeAll();
      this.#file.close();
      const result = await work().catch(async (error: unknown) => {
        if (!this.#mishap) await this.#reopen().catch(() => {});
        throw error;
      });
      await this.#reopen();
      return result;
    });
  }

  close(): Promise<void> {
    clearInterval(this.#timer);
    this.#lookInPassing();
    return this.#change(async () => {
      await this.#connections.closeAll();
      this.#checkpoint(() => this.#file.checkpointOnLeaving());
      this.#file.close();
      this.#rescue?.standIn?.remove();
    });
  }

  async #use<Result>(use: Use<Result>): Promise<Result> {
    const checks: Checks = {
      beforeBatch: () => this.#refuseIfLost(),
      beforeCommit: async () => {
        await patiently(() => this.#look());
        this.#refuseIfLost();
      },
    };
    const wasHalted = this.#rescue !== undefined;
    try {
      return await this.#connections.use((store) => use(store, checks));
    } catch (error) {
      // Whatever went wrong may have come of reading the wrong file.
      this.#lookInPassing();
      if (this.#mishap && !wasHalted) {
        await this.#settled();
        throw this.#refusal();
      }
      if (outageOf(error, this.#path)?.details.reason === 'readOnly') this.#file.isReadOnly = true;
      throw error;
    }
  }

  #refusal(reason: 'fileLost' | 'outcomeUnknown' = 'fileLost'): Refusal {
    return refusal(reason, { why: this.halt()?.messageData ?? msg('fileGone') });
  }

  #refuseIfLost(): void {
    if (this.#mishap && !this.standIn()) throw this.#refusal();
  }

  async #settled(): Promise<void> {
    while (this.#changing) await this.#changing;
  }

  #change<Result>(work: () => Promise<Result>): Promise<Result> {
    const result = this.#inTurn(work);
    const changing = Promise.allSettled([result]).then(() => {
      if (this.#changing === changing) this.#changing = undefined;
    });
    this.#changing = changing;
    return result;
  }

  #look(): void {
    const mishap = !this.#mishap && this.#file.isOpen && this.#file.look();
    if (!mishap) return;
    this.#mishap = mishap;
    const file = this.#file;
    void this.#change(async () => {
      await this.#connections.closeAll();
      this.#rescue = await (await import('./rescue.ts')).rescue(file, mishap, this.#options.keepRescued);
      file.close();
      this.#options.onHalt?.(this.#rescue.halt);
      this.#listeners.forEach((listener) => listener());
    });
  }

  #lookInPassing(): void {
    try {
      this.#look();
    } catch {
      // The look before the next commit has the last word.
    }
  }

  async #reopen(): Promise<void> {
    const [file, isMirroring] = [await LiveFile.open(this.#path), this.#file.isMirroring];
    if (isMirroring) file.startMirroring();
    this.#rescue?.standIn?.remove();
    [this.#file, this.#mishap, this.#rescue] = [file, undefined, undefined];
    this.#listeners.forEach((listener) => listener());
  }

  /** A file that has come back as it left, or a disk that has, is the ledger again. */
  async #resumeIfBack(): Promise<void> {
    if (this.#changing || !this.#rescue?.isWhole || !this.#file.isBackUnchanged()) return;
    await this.#change(() => this.#connections.closeAll().then(() => this.#reopen())).catch(() => {});
  }

  #checkpoint(move: () => void): void {
    try {
      this.#look();
      if (!this.#mishap && this.#file.isOpen) move();
      this.#look();
    } catch {
      // The commits are safe in the log, and the next poll tries again.
    }
  }

  #poll(): void {
    if (this.#changing) return;
    this.#lookInPassing();
    if (this.#mishap) return void this.#resumeIfBack();
    // Another process's commit should be in the mirror before anything can happen to the file.
    if (this.#file.isMirroring && this.#file.isOpen)
      this.#file.onLogWritten(() => this.#isWriting || this.#lookInPassing());
    const [polled, nowMs, { dataVersion, logGeneration }] = [this.#polled, performance.now(), this.#file.commits];
    if (dataVersion !== polled.dataVersion) {
      Object.assign(polled, { dataVersion, changedAtMs: nowMs });
      this.#listeners.forEach((listener) => listener());
    }
    const isDue = nowMs - polled.changedAtMs >= IDLE_MS || nowMs - polled.checkpointAtMs >= MAX_CHECKPOINT_WAIT_MS;
    if (logGeneration !== '' && isDue) this.#checkpoint(() => this.#file.checkpoint());
    if (logGeneration === '' || isDue) polled.checkpointAtMs = nowMs;
  }
}
