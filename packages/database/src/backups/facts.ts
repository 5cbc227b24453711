import type { Session } from './session.ts';
import { withSession } from './with-session.ts';

// These read any format, and change nothing, so they serve for backups as they lie.

/** The last numbers that a ledger has given out. */
export interface Counters {
  readonly revision: number;
  readonly lastId: number;
  readonly lastTransactionId: number;
  readonly lastVersion: number;
}

export interface Head extends Counters {
  readonly format: number;
  readonly currency: string;
  /** Empty until a ledger of the first format has been given one. */
  readonly uid: string;
  /** Where it was when it was last worked in. Empty if that is not known. */
  readonly recordedHome: string;
  readonly home: string;
}

export async function readHead(session: Session): Promise<Head> {
  const [row] = await session.query('select * from ledger');
  if (!row) throw Object.assign(new Error('The ledger has lost its own row.'), { code: 'SQLITE_CORRUPT' });
  return {
    format: await session.formatVersion(),
    currency: String(row.currency),
    revision: Number(row.revision),
    lastId: Number(row.last_id),
    lastTransactionId: Number(row.last_transaction_id),
    lastVersion: Number(row.last_version ?? row.revision),
    uid: String(row.uid ?? ''),
    recordedHome: String(row.home ?? ''),
    home: await session.home(),
  };
}

export function headOf(location: string): Promise<Head> {
  return withSession(location, readHead);
}

export async function recordIdentity(location: string, uid: string, home: string): Promise<void> {
  await withSession(location, (session) => session.query('update ledger set uid = ?, home = ?', [uid, home]));
}

/** An entry in History. A ledger that has it descends from the state that it left. */
export interface Landmark {
  readonly revision: number;
  readonly atMs: number;
}

export interface Contents {
  readonly head: Head;
  readonly transactions: number;
  /** The last change to the books. A restore is none. */
  readonly lastChange: (Landmark & { readonly label: string }) | null;
  readonly balances: readonly { readonly name: string; readonly amount: number }[];
}

export function contentsOf(location: string): Promise<Contents> {
  return withSession(location, async (session) => {
    await session.begin('read');
    const [counted] = await session.query('select count(*) as count from transactions');
    const [last] = await session.query(
      'select revision, at_ms, label from history_entries where change_count > 0 order by revision desc limit 1',
    );
    const balances = await session.query(
      `select name, (select coalesce(sum(amount), 0) from account_totals where account_id = a.id) as amount
       from accounts a where not archived order by id`,
    );
    return {
      head: await readHead(session),
      transactions: Number(counted?.count),
      lastChange: last
        ? { revision: Number(last.revision), atMs: Number(last.at_ms), label: String(last.label) }
        : null,
      balances: balances.map(({ name, amount }) => ({ name: String(name), amount: Number(amount) })),
    };
  });
}

/** Those of the landmarks that this ledger's History has. */
export function landmarksIn<Found extends Landmark>(location: string, landmarks: readonly Found[]): Promise<Found[]> {
  return withSession(location, async (session) => {
    const revisions = [0, ...landmarks.map(({ revision }) => revision)].join(', ');
    const rows = await session.query(`select revision, at_ms from history_entries where revision in (${revisions})`);
    return landmarks.filter(({ revision, atMs }) =>
      rows.some((row) => Number(row.revision) === revision && Number(row.at_ms) === atMs),
    );
  });
}

/** When the ledger was first written to, which tells apart ledgers that have no id yet. */
export function firstWriteOf(location: string): Promise<number> {
  return withSession(location, async (session) =>
    Number((await session.query('select at_ms from history_entries order by revision limit 1'))[0]?.at_ms ?? 0),
  );
}

/** Whether the PostgreSQL ledger that had this home is still on the same server as the one at `url`. */
export async function isStillOnServer(url: string, home: string): Promise<boolean> {
  const [database = 0, table = 0] = home.split(':').slice(1).map(Number);
  const found = await withSession(url, (session) =>
    session.query(
      `select from pg_database where oid = ?
       and (datname <> current_database() or exists (select from pg_class where oid = ?))`,
      [database, table],
    ),
  );
  return found.length > 0;
}
