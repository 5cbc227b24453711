import { newUid } from '../migrations.ts';
import { isVersioned, tableNames } from '../tables.ts';
import { copyTables, SIGN_IN_TABLES, stopIfCancelled } from './copies.ts';
import { readHead, type Counters } from './facts.ts';
import type { Session, TableRow } from './session.ts';
import { withSession } from './with-session.ts';

export interface Replacement {
  /** History's account of the restore. */
  readonly entry: { atMs: number; actor: string | null; label: string; event: string; kinds: string };
  /** Of other states of this ledger that are known, such as its backups. No number up to theirs is given out again. */
  readonly counters?: readonly Counters[];
  /** Who could sign in last, if that is known better than the ledger itself knows it. */
  readonly users?: readonly TableRow[];
  /** Theirs, if they are known. */
  readonly signIns?: readonly TableRow[];
  /** Begins the new epoch's name. */
  readonly epochPrefix?: string;
  readonly signal?: AbortSignal;
}

function highestOf(all: readonly Counters[]): Counters {
  const highest = (name: keyof Counters): number => Math.max(...all.map((counters) => counters[name]));
  return {
    revision: highest('revision'),
    lastId: highest('lastId'),
    lastTransactionId: highest('lastTransactionId'),
    lastVersion: highest('lastVersion'),
  };
}

function usersIn(session: Session): Promise<TableRow[]> {
  return session.query('select * from users order by name_key');
}

export function usersOf(location: string): Promise<TableRow[]> {
  return withSession(location, usersIn);
}

export function signInsOf(location: string): Promise<TableRow[]> {
  return withSession(location, (session) => session.query('select * from sign_ins'));
}

/** Makes these the ledger's users. Returns the names of those who were not among `before`. */
async function setUsers(ledger: Session, users: readonly TableRow[], before: readonly TableRow[]): Promise<string[]> {
  const isSame = (one: TableRow) => (other: TableRow) =>
    one.id === other.id && one.version === other.version && one.password_hash === other.password_hash;
  const present = await usersIn(ledger);
  // Those who are unchanged keep their row, and so their sign-ins.
  for (const user of present) {
    if (!users.some(isSame(user))) await ledger.query('delete from users where id = ?', [user.id ?? null]);
  }
  for (const user of users) {
    if (!present.some(isSame(user))) await ledger.insert('users', [{ ...user, participant_id: null }]);
    await ledger.query('update users set participant_id = (select id from participants where id = ?) where id = ?', [
      user.participant_id ?? null,
      user.id ?? null,
    ]);
  }
  return users.filter((user) => !before.some(({ name }) => name === user.name)).map(({ name }) => String(name));
}

/** Every record gets one version that none has had, so that whatever was read before the restore is stale. */
async function startEpoch(
  ledger: Session,
  currency: string,
  last: Counters,
  { entry, signIns, epochPrefix = '' }: Replacement,
): Promise<void> {
  const [revision, version] = [last.revision + 1, last.lastVersion + 1];
  for (const table of tableNames().filter(isVersioned)) {
    await ledger.query(`update ${table} set version = ${version} where version <> ${version}`);
  }
  if (signIns) await ledger.query('delete from sign_ins');
  if (signIns?.length) await ledger.insert('sign_ins', signIns);
  await ledger.query(
    `update ledger set currency = ?, revision = ?, last_id = ?, last_transaction_id = ?,
       last_version = ?, restored_version = ?, epoch = ?`,
    [currency, revision, last.lastId, last.lastTransactionId, version, version, epochPrefix + newUid()],
  );
  const { atMs, actor, label, event, kinds } = entry;
  await ledger.insert('history_entries', [
    { revision, at_ms: atMs, actor, label, event, kinds, change_count: 0, complete: false },
  ]);
}

/**
 * Replaces a ledger's contents with those of a copy in the same format, in one transaction. `underLock` runs first,
 * when nobody else can write. A server's users stay as they are, so that a restore neither locks anyone out nor lets
 * anyone back in; a ledger with none takes the copy's. Returns the names of the users who are new to the ledger.
 */
export function replaceLedger(
  location: string,
  path: string,
  replacement: Replacement,
  underLock?: () => Promise<void>,
): Promise<string[]> {
  return withSession(path, (copy) =>
    withSession(location, async (ledger) => {
      await ledger.begin('write');
      await underLock?.();
      const restored = await readHead(copy);
      const last = highestOf([restored, await readHead(ledger), ...(replacement.counters ?? [])]);
      const before = await usersIn(ledger);
      const known = replacement.users ?? before;

      const tables = tableNames().filter((table) => !['ledger', 'users', ...SIGN_IN_TABLES].includes(table));
      for (const table of tables.toReversed()) await ledger.query(`delete from ${table}`);
      await copyTables(copy, ledger, tables, {
        signal: replacement.signal,
        change: (table, rows) =>
          isVersioned(table) ? rows.map((row) => ({ ...row, version: last.lastVersion + 1 })) : rows,
      });
      const users = known.length > 0 ? known : await usersIn(copy);
      const returned = await setUsers(ledger, users, replacement.signIns ? known : before);
      await startEpoch(ledger, restored.currency, last, replacement);
      stopIfCancelled(replacement.signal);
      await ledger.query('commit');
      return returned;
    }),
  );
}

/**
 * Makes a private copy of a backup fit to take the place of a file that is damaged or gone, as `replaceLedger` would
 * have left it. `before` are the users that could still be read there.
 */
export function succeedLedger(
  draft: string,
  replacement: Replacement,
  { uid, home, before }: { uid: string; home: string; before: readonly TableRow[] },
): Promise<string[]> {
  return withSession(draft, async (ledger) => {
    await ledger.query('pragma journal_mode = wal');
    await ledger.begin('write');
    const restored = await readHead(ledger);
    const known = replacement.users ?? before;
    for (const table of SIGN_IN_TABLES) await ledger.query(`delete from ${table}`);
    const users = known.length > 0 ? known : await usersIn(ledger);
    const returned = await setUsers(ledger, users, before.length > 0 && !replacement.signIns ? before : known);
    await startEpoch(ledger, restored.currency, highestOf([restored, ...(replacement.counters ?? [])]), replacement);
    await ledger.query('update ledger set uid = ?, home = ?', [uid, home]);
    await ledger.query('commit');
    // Closing would do this too, but says nothing if it fails.
    await ledger.query('pragma wal_checkpoint(truncate)');
    return returned;
  });
}
