import { isLoopback } from '@lek/contract';
import { invalid } from '@lek/domain';

/** The origin that a typed address means. A password is never sent to another machine without TLS. */
export function serverAddressOf(typed: string): string {
  const named = /^[a-z]+:\/\//i.test(typed);
  const url = URL.parse(named ? typed : `https://${typed}`);
  if (!url || !['https:', 'http:'].includes(url.protocol)) {
    throw invalid('this is not an address such as https://ledger.example.org', ['url']);
  }
  if (!named && isLoopback(url.hostname)) return new URL(`http://${typed}`).origin;
  if (url.protocol === 'http:' && !isLoopback(url.hostname)) {
    throw invalid('an address that starts with http:// would send your password in the clear: use https://', ['url']);
  }
  return url.origin;
}
