import { Refusal, type RefusalReason } from '@lek/domain';
import { describeLocation } from './location.ts';

/** Matched against the codes of SQLite, PostgreSQL and the system, and against messages where there is no code. */
const CAUSES: readonly (readonly [RegExp, string, RefusalReason?])[] = [
  [
    /^(SQLITE_(BUSY|LOCKED|PROTOCOL)\w*|55P03|40P01|53300)$/,
    'is busy with another program: try again in a moment',
    'busy',
  ],
  [/^(SQLITE_FULL|53100|ENOSPC|EDQUOT)$/, 'cannot be written, because the disk is full', 'diskFull'],
  [/^(SQLITE_READONLY\w*|25006|EROFS)$/, 'is read-only', 'readOnly'],
  [/^(SQLITE_(CORRUPT\w*|NOTADB)|XX00[12])$/, 'is damaged: restore it from a backup', 'damaged'],
  [/^SQLITE_IOERR\w*$|^5803\d$/, 'could not be read or written: the disk may be full or failing', 'diskFailing'],
  [
    /^(SQLITE_(CANTOPEN\w*|PERM)|EACCES|EPERM|ENOTDIR|EEXIST|ENAMETOOLONG|ELOOP)$/,
    'cannot be opened: check the path and its permissions',
    'noAccess',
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
    'unreachable',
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
export function outageOf(error: unknown, location: string, subject = 'the ledger'): Refusal | undefined {
  for (const sign of signsOf(error)) {
    const [, cause, reason] = CAUSES.find(([pattern]) => typeof sign === 'string' && pattern.test(sign)) ?? [];
    if (cause) return new Refusal('UNAVAILABLE', `${subject} at ${describeLocation(location)} ${cause}`, { reason });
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
  return error instanceof Refusal && error.details.reason === 'damaged';
}
