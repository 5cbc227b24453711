import { statSync, watch, writeFileSync, type FSWatcher } from 'node:fs';
import Sqlite from 'better-sqlite3';
import { connectTo, hasCode, isUnreadable, isWritable, patiently, withConnection } from './connections.ts';
import { PRAGMAS } from './settings.ts';
import { WriteLog } from './write-log.ts';

export { patiently };

/** A ledger up to this size is also held in memory, which is all that is left if its file is written over. */
export const MAX_MIRRORED_BYTES = 30_000_000;

/** Another program has taken the file from its path, put another there, or written into it. */
export type Mishap = 'moved' | 'replaced' | 'overwritten';

/** LEK lets a commit stay in the log for longer than this before it empties the log. */
const QUICKEST_CHECKPOINT_MS = 900;

const LAST_CHANGE = `select uid || ' ' || revision || ' ' || (select coalesce(max(at_ms), 0) from history_entries) from ledger`;

interface FileFacts {
  readonly identity: string;
  /** Changes when the file is written to. Between checkpoints SQLite writes only to the log. */
  readonly stamp: string;
  readonly bytes: number;
}

interface Commits {
  readonly revision: number;
  /** Changes when any other connection commits. */
  readonly dataVersion: number;
  readonly logGeneration: string;
}

function factsOf(path: string): FileFacts | undefined {
  try {
    const { dev, ino, mtimeNs, size } = statSync(path, { bigint: true });
    return { identity: `${dev} ${ino}`, stamp: `${mtimeNs} ${size}`, bytes: Number(size) };
  } catch {
    return undefined;
  }
}

/** A connection that holds a ledger's file for as long as it is open, and notices what others do to it. */
export class LiveFile {
  isReadOnly: boolean;
  readonly #path: string;
  readonly #connection: Sqlite.Database;
  readonly #log: WriteLog;
  readonly #question: Sqlite.Statement<[], Omit<Commits, 'logGeneration'>>;
  #facts: FileFacts | undefined;
  #commits: Commits;
  #mirrors = false;
  /** The ledger at some moment of the log's present generation. With the log laid over it, it is the ledger now. */
  #mirror: Buffer | undefined;
  #hasOwnCommit = false;
  #lookedAtMs = performance.now();
  #watcher: FSWatcher | undefined;
  #leftAt: unknown;
  #refusedStamp: string | undefined;

  private constructor(path: string) {
    this.#path = path;
    this.#facts = factsOf(path);
    this.#connection = connectTo(path);
    this.isReadOnly = !isWritable(path);
    try {
      for (const [name, value] of Object.entries(PRAGMAS)) this.#connection.pragma(`${name} = ${value}`);
      this.#connection.pragma('busy_timeout = 0');
      this.#question = this.#connection.prepare(
        'select coalesce((select revision from ledger), 0) as revision, data_version as dataVersion from pragma_data_version',
      );
      // The first read makes the log.
      this.#question.get();
      this.#log = new WriteLog(path);
      this.#commits = this.#readCommits();
    } catch (error) {
      this.#connection.close();
      throw error;
    }
  }

  static open(path: string): Promise<LiveFile> {
    return patiently(() => new LiveFile(path));
  }

  /** As of the last look. */
  get commits(): Commits {
    return this.#commits;
  }

  get isOpen(): boolean {
    return this.#connection.open;
  }

  get isMirroring(): boolean {
    return this.#mirrors;
  }

  /** Whether a file that was salvaged from elsewhere is at its path again, with the same last change. */
  isBackUnchanged(): boolean {
    const facts = factsOf(this.#path);
    if (this.#leftAt === undefined || !facts || facts.identity !== this.#facts?.identity) return false;
    // One look is enough until it changes again.
    if (facts.stamp === this.#refusedStamp) return false;
    this.#refusedStamp = facts.stamp;
    try {
      return withConnection(this.#path, (file) => file.prepare(LAST_CHANGE).pluck().get()) === this.#leftAt;
    } catch {
      return false;
    }
  }

  startMirroring(): void {
    this.#mirrors = true;
  }

  /** This process has committed since the last look, which may have started the log afresh. */
  noteOwnCommit(): void {
    this.#hasOwnCommit = true;
  }

  /** Throws `SQLITE_BUSY` if it cannot tell just now. */
  look(): Mishap | undefined {
    const facts = factsOf(this.#path);
    if (!facts) return 'moved';
    if (facts.identity !== this.#facts?.identity) return 'replaced';
    const wasWritten = facts.stamp !== this.#facts.stamp;
    try {
      // Pages that were read before would hide what is in the file now.
      if (wasWritten) this.#connection.pragma('shrink_memory');
      const commits = this.#readCommits();
      const isForeign = wasWritten && this.#isForeign(commits);
      const wantsMirror = this.#mirrors && facts.bytes <= MAX_MIRRORED_BYTES;
      const isMirrorCurrent = this.#mirror && !wasWritten && this.#logFollowsMirror(commits);
      const mirror = !wantsMirror ? undefined : isMirrorCurrent ? this.#mirror : this.#connection.serialize();
      // What was read while someone wrote proves nothing. The next look starts from the same place.
      if ((isForeign || (mirror && !isMirrorCurrent)) && !this.#isStill(facts, commits)) {
        throw new Sqlite.SqliteError('the file is being written to', 'SQLITE_BUSY');
      }
      if (isForeign) return 'overwritten';
      [this.#facts, this.#commits, this.#mirror, this.#hasOwnCommit] = [facts, commits, mirror, false];
      this.#lookedAtMs = performance.now();
      return undefined;
    } catch (error) {
      const isChanged = factsOf(this.#path)?.stamp !== this.#facts.stamp;
      if (isChanged && (isUnreadable(error) || hasCode(error, 'SQLITE_ERROR'))) return 'overwritten';
      throw error;
    }
  }

  /** An ORM waits for the write lock by stopping the whole process, so it is started only once the lock is free. */
  async writeLockIsFree(): Promise<void> {
    await patiently(() => this.#connection.exec('begin immediate; rollback'));
  }

  /** Moves the log's commits into the file, so that the file alone is the whole ledger. Readers may prevent that for now. */
  checkpoint(): void {
    if (this.#log.generation() === '') return;
    const mirror = this.#mirror && this.#log.laidOver(this.#mirror, this.#framesInLog());
    this.#connection.pragma('wal_checkpoint(truncate)');
    // So that the next look can tell this write to the file from another program's at the same moment.
    if (mirror && this.#log.generation() === '' && this.#readCommits().dataVersion === this.#commits.dataVersion) {
      [this.#mirror, this.#commits] = [mirror, { ...this.#commits, logGeneration: '' }];
    }
  }

  /** The same, but the log stays, for another owner of the file to learn from it what was committed. */
  checkpointOnLeaving(): void {
    if (this.#log.generation() !== '') this.#connection.pragma('wal_checkpoint(passive)');
  }

  /** Calls `listener` as soon as the log is written to, if the system can tell, until the file is closed. */
  onLogWritten(listener: () => void): void {
    try {
      this.#watcher ??= watch(`${this.#path}-wal`, { persistent: false }, listener).on('error', () => {});
    } catch {
      // Polling remains.
    }
  }

  /** Writes what has been committed to a new file, if it can still be had, and says whether that is all of it. */
  async salvage(mishap: Mishap, to: string): Promise<boolean> {
    if (mishap === 'overwritten') return this.#salvageMirror(to);
    const { revision } = this.#readCommits();
    await this.#connection.backup(to);
    // The log belongs with the file that has gone, unless someone has since used it with the one that came.
    if (revision <= this.#commits.revision + 1) this.checkpoint();
    if (this.#log.generation() === '') this.#leftAt = this.#connection.prepare(LAST_CHANGE).pluck().get();
    return true;
  }

  close(): void {
    if (!this.#connection.open) return;
    this.#mirror = undefined;
    this.#watcher?.close();
    this.#log.close();
    this.#connection.close();
  }

  #salvageMirror(to: string): boolean {
    if (!this.#mirror) return false;
    const generation = this.#commits.logGeneration;
    const logFits = this.#hasOwnCommit || generation === '' || generation === this.#log.generation();
    writeFileSync(to, logFits ? this.#log.laidOver(this.#mirror) : this.#mirror, { mode: 0o600, flush: true });
    this.#log.discard();
    return logFits;
  }

  #readCommits(): Commits {
    const { revision = 0, dataVersion = 0 } = this.#question.get() ?? {};
    return { revision, dataVersion, logGeneration: this.#log.generation() };
  }

  #isStill(facts: FileFacts, commits: Commits): boolean {
    return factsOf(this.#path)?.stamp === facts.stamp && this.#readCommits().dataVersion === commits.dataVersion;
  }

  #framesInLog(): number | undefined {
    return this.#connection.prepare<[], { log: number }>('pragma wal_checkpoint(noop)').get()?.log;
  }

  /** Provided that there has been no checkpoint, the log holds every commit since the last look. */
  #logFollowsMirror(now: Commits): boolean {
    const before = this.#commits;
    if (now.logGeneration === '') return before.logGeneration === '' && now.dataVersion === before.dataVersion;
    return before.logGeneration === '' || before.logGeneration === now.logGeneration;
  }

  /** The file has been written to. A checkpoint does that too, but changes nothing that the ledger holds. */
  #isForeign(now: Commits): boolean {
    const before = this.#commits;
    const nobodyCommitted = now.dataVersion === before.dataVersion;
    if (now.revision < before.revision || (nobodyCommitted && now.revision !== before.revision)) return true;
    const isSameLog = now.logGeneration === before.logGeneration && (now.logGeneration !== '' || nobodyCommitted);
    // One commit has started the log, and there was no time for another generation to come and go before it.
    const startedJustNow = before.logGeneration === '' && performance.now() - this.#lookedAtMs < QUICKEST_CHECKPOINT_MS;
    const isNextLog =
      (this.#hasOwnCommit || startedJustNow) && now.logGeneration !== '' && now.revision <= before.revision + 1;
    if (!this.#mirror || !(isSameLog || isNextLog)) return false;
    return !this.#log.laidOver(this.#mirror, this.#framesInLog()).equals(this.#connection.serialize());
  }
}
