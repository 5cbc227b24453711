import { invalid } from '@lek/domain';

export type Dialect = 'sqlite' | 'postgres';

const URL_START = /^\s*([a-z][a-z\d+.-]+):\/\//i;

/** A location is a `postgres://` URL or the path of a file. */
export function dialectOf(location: string): Dialect {
  const scheme = URL_START.exec(location)?.[1]?.toLowerCase();
  if (scheme === 'postgres' || scheme === 'postgresql') return 'postgres';
  if (scheme !== undefined || location.trim() === '' || location === ':memory:') {
    throw invalid(`"${describeLocation(location)}" is neither the path of a file nor a postgres:// address`);
  }
  return 'sqlite';
}

/** A location that is safe to print. It goes by text, as a password with an unescaped `/` or `#` breaks the URL. */
export function describeLocation(location: string): string {
  if (!URL_START.test(location)) return location;
  return location.replace(/([?&]\w*password=).*/is, '$1***').replace(/(:\/\/[^:]*:).*@/s, '$1***@');
}
