import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { refusal, type Refusal } from '@lek/domain';

export type Dialect = 'sqlite' | 'postgres';

const POSTGRES_URL = /^\s*postgres(ql)?:\/\//i;
/** From the root, a drive, a share or this folder: a file, whatever else it holds. */
const PLAIN_PATH = /^(\/(?!\/)|\.\.?[\\/]|\\|[a-z]:[\\/])/i;
const PASSWORD_OPTION = /((?:^|[?&;\s/\\])\w*(?:password|passwd|pwd)\s*=).*/is;

/** How addresses are mistyped, or written for other programs. Taken for a path, each could put a password in a file's name. */
const ADDRESS_SHAPES = [
  /:\/\//,
  /^[a-z][\w+.-]+:(\d+)?[\\/]/i,
  /^(\d+(\.\d+){3}|\[[\da-f:]+\]):\d+/i,
  /^\W*(postgres[\w+]*|pg|psql|jdbc|mysql|sqlite|file):/i,
  /^\W*postgres(ql)?;?\/\//i,
  /^\W*[^\s:/\\]+:.*@/s,
  /^\W*(host|hostaddr|port|dbname|user|service|server|database|data source|user ?(id|name))\s*=/i,
  PASSWORD_OPTION,
];

/** Whether this was meant as a database's address, usable or not. */
export function looksLikeAddress(location: string): boolean {
  const text = location.trim();
  return !PLAIN_PATH.test(text) && ADDRESS_SHAPES.some((shape) => shape.test(text));
}

/** The same place, whatever the working folder. An address stays as it is, to be used or refused. */
export function absolute(location: string): string {
  return looksLikeAddress(location) ? location : resolve(location);
}

function unusable(location: string): Refusal {
  const described = { location: describeLocation(location) };
  if (!looksLikeAddress(location)) return refusal('locationUnusable', described);
  return refusal('addressMalformed', { ...described, fileExists: existsSync(location) });
}

/** A location is a `postgres://` URL or the path of a file. */
export function dialectOf(location: string): Dialect {
  if (POSTGRES_URL.test(location)) return 'postgres';
  if (looksLikeAddress(location) || location.trim() === '' || location === ':memory:') throw unusable(location);
  return 'sqlite';
}

/** A location that is safe to print. It goes by text, as a password with an unescaped `/` or `#` breaks the URL. */
export function describeLocation(location: string): string {
  if (!POSTGRES_URL.test(location) && looksLikeAddress(location)) {
    // There is no telling where the password is in this, so only its first word is shown.
    return `${/^\W*[\w+]+[:=]/.exec(location)?.[0].trim() ?? ''}…`;
  }
  // This covers a path too, as format 1 ledgers may lie in folders named after a mistyped address.
  return location
    .replace(PASSWORD_OPTION, '$1***')
    .replace(/(postgres(?:ql)?:[^:]*:).*@/is, '$1***@')
    .replace(/^([^:]*:\/\/[^:@/[]*:)(?!\d*(?:[/?]|$))[^@]*$/s, '$1***');
}
