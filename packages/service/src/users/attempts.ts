import type { Credentials } from '@lek/contract';
import { nameKey, Refusal } from '@lek/domain';
import type { Ledger } from '../ledger.ts';
import type { ReadRow } from '../store/index.ts';
import { isPassword } from './passwords.ts';
import { digestOf, writeAside } from './rows.ts';

export const FAILURE_WINDOW_MS = 15 * 60_000;
/** For one name from one address. */
export const MAX_FAILED_SIGN_INS = 10;
/** For one name from anywhere, or any names from one address. It is higher so that one person cannot lock out another. */
export const MAX_FAILED_SIGN_INS_IN_ALL = 50;

interface Limit {
  readonly sourceHash: string;
  readonly most: number;
}

// Hashed, because what is typed as a name is sometimes a password.
function limitsFor(name: string, address: string): Limit[] {
  const limit = (source: object, most: number): Limit => ({ sourceHash: digestOf(JSON.stringify(source)), most });
  return [
    limit({ name, address }, MAX_FAILED_SIGN_INS),
    limit({ name }, MAX_FAILED_SIGN_INS_IN_ALL),
    limit({ address }, MAX_FAILED_SIGN_INS_IN_ALL),
  ];
}

function countFailure(ledger: Ledger, hashes: string[]): Promise<void> {
  return writeAside(ledger, async (writer) => {
    const nowMs = ledger.nowMs();
    await writer.remove('failedSignIns', { expiresAtMs: { lte: nowMs } });
    const counted = await writer.rows('failedSignIns', { where: { sourceHash: { in: hashes } } });
    for (const sourceHash of hashes) {
      const row = counted.find((each) => each.sourceHash === sourceHash);
      if (row) await writer.update('failedSignIns', { sourceHash }, { failures: row.failures + 1 });
      else await writer.insert('failedSignIns', [{ sourceHash, failures: 1, expiresAtMs: nowMs + FAILURE_WINDOW_MS }]);
    }
  });
}

/** The user with this name and password, if there is one. Failures are counted in the database, for every server to see. */
export async function tryPassword(
  ledger: Ledger,
  { name, password }: Credentials,
  address: string,
): Promise<ReadRow<'users'> | undefined> {
  const key = nameKey(name);
  const limits = limitsFor(key, address);
  const hashes = limits.map(({ sourceHash }) => sourceHash);
  const nowMs = ledger.nowMs();
  const { counted, users } = await ledger.store.read(async (reader) => ({
    counted: await reader.rows('failedSignIns', {
      where: { sourceHash: { in: hashes }, expiresAtMs: { gte: nowMs + 1 } },
    }),
    // PostgreSQL would fail on a NUL, which no stored name has.
    users: key.includes('\0') ? [] : await reader.rows('users', { where: { nameKey: key } }),
  }));

  const spent = counted.filter((row) =>
    limits.some(({ sourceHash, most }) => sourceHash === row.sourceHash && row.failures >= most),
  );
  if (spent.length > 0) {
    const minutes = Math.ceil((Math.max(...spent.map((row) => Number(row.expiresAtMs))) - nowMs) / 60_000);
    throw new Refusal(
      'TOO_MANY',
      `too many wrong passwords: try again in ${minutes} minute${minutes === 1 ? '' : 's'}`,
    );
  }

  const [user] = users;
  if (await isPassword(password, user?.passwordHash)) return user;
  await countFailure(ledger, hashes);
  return undefined;
}
