import { hash } from 'node:crypto';
import { isLocalDate, type OccurrenceName } from '@lek/domain';
import type { Source } from './record.ts';

// Before format 3, a transaction's origin and occurrence were spelt in its key and among the deleted keys. The migration
// reads those spellings in the tables. Old documents and old snapshots in History are read here, and nowhere else.

const CLAIM = 'recurring-match:';

function occurrenceIn(key = ''): OccurrenceName | null {
  const [, seriesKey, scheduled = ''] = /^recurring:(.*):(.{10})$/s.exec(key) ?? [];
  return seriesKey !== undefined && isLocalDate(scheduled) ? { seriesKey, scheduled } : null;
}

/** By the hash of a transaction's key. */
export type EarlierClaims = ReadonlyMap<string, OccurrenceName | 'none'>;

/** A match spent the occurrence's key and then the claim. A claim alone says that the transaction is no occurrence. */
export async function claimsAmong(deletedKeys: AsyncIterable<string>): Promise<EarlierClaims> {
  const claims = new Map<string, OccurrenceName | 'none'>();
  let previous: string | undefined;
  for await (const key of deletedKeys) {
    if (key.startsWith(CLAIM)) claims.set(key.slice(CLAIM.length), occurrenceIn(previous) ?? 'none');
    previous = key;
  }
  return claims;
}

export function earlierSource(key: string, claims?: EarlierClaims): Source {
  const own = key.startsWith('recurring:') ? occurrenceIn(key) : null;
  const claimed = claims?.size ? claims.get(hash('sha256', key, 'base64url')) : undefined;
  return {
    key,
    origin: own ? 'recurring' : key.startsWith('bank:') ? 'bank' : 'entered',
    occurrence: own ?? claimed ?? null,
  };
}
