import { createHash } from 'node:crypto';
import { ROLES, type User } from '@lek/contract';
import { isId, type ParticipantId } from '@lek/domain';
import type { Ledger } from '../books/ledger.ts';
import type { ReadRow, StoreWriter } from '../store/index.ts';

function isParticipantId(id: number | null): id is ParticipantId {
  return id !== null && isId(id);
}

export function userOf({ id, version, name, role, participantId }: ReadRow<'users'>): User {
  return {
    id,
    version,
    name,
    role: ROLES.find((known) => known === role) ?? 'viewer',
    participantId: isParticipantId(participantId) ? participantId : null,
  };
}

export function digestOf(text: string): string {
  return createHash('sha256').update(text).digest('base64url');
}

/** A write outside the books. It takes the same lock as any other, but leaves the revision and History alone. */
export function writeWithoutHistory<Result>(
  ledger: Ledger,
  work: (writer: StoreWriter) => Promise<Result>,
): Promise<Result> {
  return ledger.store.write(async (writer) => {
    await writer.update('ledger', { id: 1 }, { id: 1 });
    return work(writer);
  });
}
