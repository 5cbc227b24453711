import { Refusal } from '@lek/domain';
import { describeLocation } from './location.ts';

/** Matched against the codes of SQLite, PostgreSQL and the system, and against messages where there is no code. */
const CAUSES: readonly (readonly [RegExp, string])[] = [
  [/^(SQLITE_(BUSY|LOCKED|PROTOCOL)\w*|55P03|40P01|53300)$/, 'is busy with another program: try again in a moment'],
  [/^(SQLITE_FULL|53100|ENOSPC|EDQUOT)$/, 'cannot be written, because the disk is full'],
  [/^(SQLITE_READONLY\w*|25006|EROFS)$/, 'is read-only'],
  [/^(SQLITE_(CORRUPT\w*|NOTADB)|XX00[12])$/, 'is damaged: restore it from a backup'],
  [/^SQLITE_IOERR\w*$|^5803\d$/, 'could not be read or written: the disk may be full or failing'],
  [
    /^(SQLITE_(CANTOPEN\w*|PERM)|EACCES|EPERM|ENOTDIR|EEXIST|ENAMETOOLONG)$/,
    'cannot be opened: check the path and its permissions',
  ],
  [/^28[0P]0[01]$|^SASL: /, 'cannot be opened: the server did not accept the user name or password'],
  [/^(42501|3F000)$/, 'cannot be used: this database user lacks the rights'],
  [/ is not currently accepting connections$/, 'cannot be reached: its database has been closed to connections'],
  [/^3D000$/, 'cannot be opened: the server has no database of that name'],
  [
    /_CERT\b|_CERT_|^UNABLE_TO_VERIFY|^The server does not support SSL/,
    'cannot be reached securely: check sslmode and the certificate',
  ],
  [
    /^(E(CONN\w+|NOTFOUND|AI_AGAIN|TIMEDOUT|(HOST|NET)UNREACH|ADDRNOTAVAIL|PIPE)|08\w{3}|57P0\d|P100[128]|P1017)$|^(Connection terminated|timeout (expired|exceeded)|Client has encountered a connection error|Client was closed|Query runner already released|Driver not Connected)/,
    'cannot be reached: check that the database server is running',
  ],
];

/** Each ORM wraps the driver's error in its own way. */
const WRAPPERS = ['cause', 'driverError', 'meta', 'driverAdapterError'];

function signsOf(error: unknown, depth = 0): unknown[] {
  if (typeof error !== 'object' || error === null || error instanceof Refusal || depth > 5) return [];
  return [
    ...WRAPPERS.flatMap((name) => signsOf(Reflect.get(error, name), depth + 1)),
    ...['originalCode', 'code', 'message'].map((name): unknown => Reflect.get(error, name)),
  ];
}

/** The refusal for an error that lies with the database and not with the program, if this is one. */
export function outageOf(error: unknown, location: string): Refusal | undefined {
  for (const sign of signsOf(error)) {
    const cause = typeof sign === 'string' && CAUSES.find(([pattern]) => pattern.test(sign))?.[1];
    if (cause) return new Refusal('UNAVAILABLE', `the ledger at ${describeLocation(location)} ${cause}`);
  }
  return undefined;
}

export async function explainingOutages<Result>(location: string, work: () => Promise<Result>): Promise<Result> {
  try {
    return await work();
  } catch (error) {
    throw outageOf(error, location) ?? error;
  }
}

/** Whether a refusal says that the ledger itself is damaged, as opposed to out of reach. */
export function isDamage(error: unknown): boolean {
  return error instanceof Refusal && error.code === 'UNAVAILABLE' && /\bis damaged:/.test(error.message);
}
