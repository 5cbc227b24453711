import { refusal } from '@lek/domain';

/** How long a write waits for another program's. */
export const MAX_BUSY_WAIT_MS = 5000;

export const PRAGMAS = {
  busy_timeout: MAX_BUSY_WAIT_MS,
  journal_mode: 'wal',
  // FULL. The default on a WAL file is NORMAL, which can lose the last commits in a power cut.
  synchronous: 2,
  // On macOS an ordinary fsync leaves the data in the drive's cache.
  fullfsync: 1,
  foreign_keys: 1,
  // A large import would otherwise leave a log of its own size behind.
  journal_size_limit: 16 * 1024 * 1024,
};

/**
 * Applies the settings through an ORM's own connection, and reads each back, since SQLite ignores what it cannot do.
 * If that fails, the connection is closed.
 */
export async function configureSqlite(
  query: (sql: string) => Promise<object[]>,
  close: () => Promise<void>,
): Promise<void> {
  try {
    for (const [name, wanted] of Object.entries(PRAGMAS)) {
      await query(`pragma ${name} = ${wanted}`);
      const found = (await query(`pragma ${name}`)).flatMap((row) => Object.values(row)).join();
      if (found !== String(wanted)) throw refusal('unsafeSetting', { name, found, wanted });
    }
  } catch (error) {
    await close();
    throw error;
  }
}
