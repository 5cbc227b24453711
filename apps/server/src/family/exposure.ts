import { X509Certificate } from 'node:crypto';
import { isIP } from 'node:net';
import { createSecureContext } from 'node:tls';
import { isLoopback } from '@lek/contract';
import { refusal } from '@lek/domain';
import type { Reach } from '../http/web-app.ts';

export interface Tls {
  readonly cert: Buffer;
  readonly key: Buffer;
}

export interface Exposure {
  readonly host: string;
  readonly tls?: Tls;
  /** The address that people use, where a proxy in front of this server holds the certificate. */
  readonly publicUrl?: string;
}

function certificateOf(tls: Tls): X509Certificate {
  try {
    createSecureContext(tls);
    return new X509Certificate(tls.cert);
  } catch (error) {
    const cause = error instanceof Error && 'reason' in error ? String(error.reason) : 'they cannot be read';
    throw refusal('badCertificate', { detail: cause });
  }
}

function publicAddressOf(text: string): URL {
  const url = URL.parse(text);
  if (url?.protocol === 'https:' && url.pathname === '/') return url;
  throw refusal('badProxyAddress', { text });
}

/** The names that the server answers to. Refuses to be reached from other machines without TLS. */
export function reachOf({ host, tls, publicUrl }: Exposure): Reach {
  if (!isLoopback(host) && !tls && publicUrl === undefined) {
    throw refusal('servingInTheClear', { host });
  }
  const certificate = tls && certificateOf(tls);
  const proxy = publicUrl === undefined ? undefined : publicAddressOf(publicUrl);
  return {
    publicOrigin: proxy?.origin,
    isOurHost(hostname) {
      const bare = hostname.replaceAll(/^\[|\]$/g, '');
      if (isLoopback(bare) || hostname === proxy?.hostname) return true;
      // A proxy may call by number, and unlike a name a number cannot be re-pointed at us by a hostile site.
      if (isIP(bare)) return proxy !== undefined || certificate?.checkIP(bare) !== undefined;
      return certificate?.checkHost(hostname) !== undefined;
    },
  };
}
