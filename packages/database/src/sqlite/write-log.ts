import { closeSync, existsSync, fstatSync, ftruncateSync, openSync, readSync } from 'node:fs';

// The layout is from "Database File Format", section 4, at sqlite.org.
const HEADER_BYTES = 32;
const FRAME_HEADER_BYTES = 24;

/**
 * The write-ahead log of an open ledger, as bytes. SQLite locks the ledger and the log's index but never the log, so
 * this is the one file of the three that can be opened and closed without dropping a lock.
 */
export class WriteLog {
  readonly #file: number | undefined;

  constructor(ledger: string) {
    const path = `${ledger}-wal`;
    try {
      this.#file = openSync(path, 'r+');
    } catch {
      this.#file = existsSync(path) ? openSync(path, 'r') : undefined;
    }
  }

  /** Differs each time that the log is started afresh, and is empty while the log is. */
  generation(): string {
    return this.#read(HEADER_BYTES).toString('hex', 16, 24);
  }

  /** `image` with the commits in the log's first `frames` frames laid over it. */
  laidOver(image: Buffer, frames: number = Infinity): Buffer {
    const log = this.#read(this.#file === undefined ? 0 : fstatSync(this.#file).size);
    if (log.length < HEADER_BYTES) return image;
    const pageBytes = log.readUInt32BE(8);
    const frameBytes = FRAME_HEADER_BYTES + pageBytes;
    const end = Math.min(log.length, HEADER_BYTES + frames * frameBytes);

    let committed = { end: 0, bytes: image.length };
    for (let at = HEADER_BYTES; at + frameBytes <= end; at += frameBytes) {
      // A frame with other salt is left over from an earlier generation.
      if (log.compare(log, 16, 24, at + 8, at + 16) !== 0) break;
      const pagesAfterCommit = log.readUInt32BE(at + 4);
      if (pagesAfterCommit > 0) committed = { end: at + frameBytes, bytes: pagesAfterCommit * pageBytes };
    }
    const result = Buffer.alloc(committed.bytes);
    image.copy(result);
    for (let at = HEADER_BYTES; at < committed.end; at += frameBytes) {
      log.copy(result, (log.readUInt32BE(at) - 1) * pageBytes, at + FRAME_HEADER_BYTES, at + frameBytes);
    }
    return result;
  }

  /** So that SQLite does not lay it over a file that it does not belong to. */
  discard(): void {
    if (this.#file !== undefined && this.generation() !== '') ftruncateSync(this.#file);
  }

  close(): void {
    if (this.#file !== undefined) closeSync(this.#file);
  }

  #read(bytes: number): Buffer {
    const buffer = Buffer.allocUnsafe(bytes);
    return buffer.subarray(0, this.#file === undefined ? 0 : readSync(this.#file, buffer, 0, bytes, 0));
  }
}
