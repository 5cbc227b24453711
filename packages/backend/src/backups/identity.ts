import { hash } from 'node:crypto';
import { existsSync, statSync } from 'node:fs';
import { dialectOf } from '@lek/database';
import { firstWriteOf, headOf, isStillOnServer, type Head } from '@lek/database/backups';

/** Worked out, not drawn, so that it is the same for every process and for a ledger that cannot be written to. */
function derivedUid(...parts: readonly (string | number)[]): string {
  return hash('sha256', parts.join(' ')).slice(0, 16);
}

/** Whether another ledger with this id is at `home`. One that cannot be read counts. */
async function hasTwinAt(home: string, { uid }: Head, location: string): Promise<boolean> {
  const isServer = dialectOf(location) === 'postgres';
  if (home.startsWith('postgres:')) return !isServer || isStillOnServer(location, home);
  if (!existsSync(home)) return false;
  const [there, here] = [statSync(home), isServer ? undefined : statSync(location, { throwIfNoEntry: false })];
  if (there.dev === here?.dev && there.ino === here.ino) return false;
  return headOf(home).then(
    (twin) => twin.uid === uid,
    () => true,
  );
}

/**
 * The id that a ledger's backups go by. It follows a ledger that is moved or renamed, while a copy whose original is
 * still there gets another. `lastHome` says where the ledger with an id last was, as its backups know it.
 */
export async function uidOf(
  head: Head,
  location: string,
  lastHome: (uid: string) => string | undefined,
): Promise<string> {
  const { uid, home, recordedHome } = head;
  if (uid === '') return derivedUid(await firstWriteOf(location), home);
  if (recordedHome.startsWith('backup:')) return lastHome(uid) === home ? uid : derivedUid(uid, home);
  for (const other of new Set([recordedHome, lastHome(uid)])) {
    if (other && other !== home && (await hasTwinAt(other, head, location))) return derivedUid(uid, home);
  }
  return uid;
}
