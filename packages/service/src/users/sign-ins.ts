import { randomBytes } from 'node:crypto';
import type { Credentials, SignedIn, User } from '@lek/contract';
import { refusal } from '@lek/domain';
import type { Ledger } from '../books/ledger.ts';
import { inBatches } from '../store/index.ts';
import { tryPassword } from './attempts.ts';
import { digestOf, userOf, writeWithoutHistory } from './rows.ts';

export { FAILURE_WINDOW_MS, MAX_FAILED_SIGN_INS, MAX_FAILED_SIGN_INS_IN_ALL } from './attempts.ts';

export const SIGN_IN_LIFETIME_MS = 30 * 24 * 60 * 60_000;

/** Makes a token for a user whose password has been checked, unless they have been changed or removed since. */
export function admit(ledger: Ledger, { id, version }: Pick<User, 'id' | 'version'>): Promise<SignedIn> {
  const token = randomBytes(32).toString('base64url');
  const nowMs = ledger.nowMs();
  const expiresAtMs = nowMs + SIGN_IN_LIFETIME_MS;
  return writeWithoutHistory(ledger, async (writer) => {
    const [row] = await writer.rows('users', { where: { id, version } });
    if (!row) throw refusal('wrongCredentials');
    await writer.remove('signIns', { expiresAtMs: { lte: nowMs } });
    await writer.insert('signIns', [{ tokenHash: digestOf(token), userId: id, expiresAtMs }]);
    return { token, expiresAtMs, user: userOf(row) };
  });
}

export async function signIn(ledger: Ledger, credentials: Credentials, address: string): Promise<SignedIn> {
  const user = await tryPassword(ledger, credentials, address);
  if (!user) throw refusal('wrongCredentials');
  return admit(ledger, user);
}

export async function signOut(ledger: Ledger, token: string): Promise<void> {
  await writeWithoutHistory(ledger, (writer) => writer.remove('signIns', { tokenHash: digestOf(token) }));
}

/** The user behind each of these tokens that is still good. */
export function usersOfTokens(ledger: Ledger, tokens: readonly string[]): Promise<Map<string, User>> {
  return ledger.store.read(async (reader) => {
    const found = new Map<string, User>();
    for (const batch of inBatches([...tokens])) {
      const tokenOf = new Map(batch.map((token) => [digestOf(token), token]));
      const signIns = await reader.rows('signIns', {
        where: { tokenHash: { in: [...tokenOf.keys()] }, expiresAtMs: { gte: ledger.nowMs() + 1 } },
      });
      if (signIns.length === 0) continue;
      const rows = await reader.rows('users', {
        where: { id: { in: [...new Set(signIns.map(({ userId }) => userId))] } },
      });
      const users = new Map(rows.map((row) => [row.id, userOf(row)]));
      for (const { tokenHash, userId } of signIns) {
        const [token, user] = [tokenOf.get(tokenHash), users.get(userId)];
        if (token && user) found.set(token, user);
      }
    }
    return found;
  });
}
