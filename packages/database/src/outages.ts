import { isRefusal, msg, refusal, Refusal, type Message } from '@lek/domain';
import { describeLocation } from './location.ts';

/** Matched against the codes of SQLite, PostgreSQL and the system, and against messages where there is no code. */
const CAUSES = [
  [/^(SQLITE_(BUSY|LOCKED|PROTOCOL)\w*|55P03|40P01|53300)$/, 'busy'],
  [/^(SQLITE_FULL|53100|ENOSPC|EDQUOT)$/, 'diskFull'],
  [/^(SQLITE_READONLY\w*|25006|EROFS)$/, 'readOnly'],
  [/^(SQLITE_(CORRUPT\w*|NOTADB)|XX00[12])$/, 'damaged'],
  [/^SQLITE_IOERR\w*$|^5803\d$/, 'diskFailing'],
  [/^(SQLITE_(CANTOPEN\w*|PERM)|EACCES|EPERM|ENOTDIR|EEXIST|ENAMETOOLONG|ELOOP)$/, 'noAccess'],
  [/^28[0P]0[01]$|^SASL: /, 'databaseLoginRefused'],
  [/^(42501|3F000)$/, 'databaseRightsLacking'],
  [/ is not currently accepting connections$/, 'databaseClosed'],
  [/^3D000$/, 'databaseMissing'],
  [/_CERT\b|_CERT_|^UNABLE_TO_VERIFY|^The server does not support SSL/, 'databaseInsecure'],
  [
    /^(E(CONN\w+|NOTFOUND|AI_AGAIN|TIMEDOUT|(HOST|NET)UNREACH|ADDRNOTAVAIL|PIPE)|08\w{3}|57P0\d|P100[128]|P1017)$|^(Connection terminated|timeout (expired|exceeded)|Client has encountered a connection error|Client was closed|Query runner already released|Driver not Connected)/,
    'unreachable',
  ],
] as const;

/** Each ORM wraps the driver's error in its own way. */
const WRAPPERS = ['cause', 'driverError', 'meta', 'driverAdapterError'];

function signsOf(error: unknown, depth = 0): unknown[] {
  if (typeof error !== 'object' || error === null || error instanceof Refusal || depth > 5) return [];
  return [
    ...WRAPPERS.flatMap((name) => signsOf(Reflect.get(error, name), depth + 1)),
    ...['originalCode', 'code', 'message'].map((name): unknown => Reflect.get(error, name)),
  ];
}

type Subject = 'ledgerAt' | 'backupAt' | 'backupFolderAt';

export function damaged(subject: Message): Refusal {
  return refusal('damaged', { subject, detail: msg('restoreFromBackup') });
}

/** The refusal for an error that lies with the database and not with the program, if this is one. */
export function outageOf(error: unknown, location: string, what: Subject = 'ledgerAt'): Refusal | undefined {
  for (const sign of signsOf(error)) {
    const [, reason] = CAUSES.find(([pattern]) => typeof sign === 'string' && pattern.test(sign)) ?? [];
    if (!reason) continue;
    const subject = msg(what, { location: describeLocation(location) });
    if (reason === 'busy') return refusal(reason, { subject, with: 'program' });
    return reason === 'damaged' ? damaged(subject) : refusal(reason, { subject });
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
  return isRefusal(error, 'damaged');
}
