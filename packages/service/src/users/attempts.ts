import type { Credentials } from '@lek/contract';
import { nameKey, refusal, type Refusal } from '@lek/domain';
import type { Ledger } from '../books/ledger.ts';
import type { ReadRow, StoreWriter } from '../store/index.ts';
import { isPassword } from './passwords.ts';
import { digestOf, writeWithoutHistory } from './rows.ts';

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
function hashOf(source: object): string {
  return digestOf(JSON.stringify(source));
}

/** A name's failures are counted against its present password, so a new password starts them afresh. */
function limitsOnName(name: string, passwordHash: string | undefined, address: string): Limit[] {
  return [
    { sourceHash: hashOf({ name, passwordHash, address }), most: MAX_FAILED_SIGN_INS },
    { sourceHash: hashOf({ name, passwordHash }), most: MAX_FAILED_SIGN_INS_IN_ALL },
  ];
}

function passOf(passwordHash: string | undefined): string {
  return hashOf({ passFor: passwordHash });
}

/**
 * Lets a new password be tried from an address that is shut out, for as long as any present lock-out can last. The
 * address's count is left alone, or a guesser with a name of their own could clear it by changing their password.
 */
export function issuePass(writer: StoreWriter, passwordHash: string, nowMs: number): Promise<void> {
  const pass = { sourceHash: passOf(passwordHash), failures: 0, expiresAtMs: nowMs + FAILURE_WINDOW_MS };
  return writer.insert('failedSignIns', [pass]);
}

function tooMany(spent: readonly ReadRow<'failedSignIns'>[], nowMs: number): Refusal {
  const minutes = Math.ceil((Math.max(...spent.map((row) => Number(row.expiresAtMs))) - nowMs) / 60_000);
  return refusal('tooManyWrongPasswords', { minutes });
}

function countFailure(ledger: Ledger, hashes: string[]): Promise<void> {
  return writeWithoutHistory(ledger, async (writer) => {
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
  const nowMs = ledger.nowMs();
  // PostgreSQL would fail on a NUL, which no stored name has.
  const [user] = key.includes('\0')
    ? []
    : await ledger.store.read((reader) => reader.rows('users', { where: { nameKey: key } }));
  const onAddress = { sourceHash: hashOf({ address }), most: MAX_FAILED_SIGN_INS_IN_ALL };
  const limits = [...limitsOnName(key, user?.passwordHash, address), onAddress];
  const hashes = limits.map(({ sourceHash }) => sourceHash);
  const pass = passOf(user?.passwordHash);
  const counted = await ledger.store.read((reader) =>
    reader.rows('failedSignIns', { where: { sourceHash: { in: [...hashes, pass] }, expiresAtMs: { gte: nowMs + 1 } } }),
  );

  const spent = counted.filter((row) =>
    limits.some(({ sourceHash, most }) => sourceHash === row.sourceHash && row.failures >= most),
  );
  const hasPass = counted.some(({ sourceHash }) => sourceHash === pass);
  if (spent.some(({ sourceHash }) => !hasPass || sourceHash !== onAddress.sourceHash)) throw tooMany(spent, nowMs);

  if (await isPassword(password, user?.passwordHash)) return user;
  await countFailure(ledger, hashes);
  // The answer that any other name gets from this address, so that a pass does not tell which names exist.
  if (spent.length > 0) throw tooMany(spent, nowMs);
  return undefined;
}
