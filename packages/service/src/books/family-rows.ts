import { ACCOUNT_KINDS, CATEGORY_KINDS, CATEGORY_ROLES, entriesOf, idOf, nameKey } from '@lek/domain';
import type { Account, Category, Named, Participant, Weights } from '@lek/domain';
import { oneOf } from './stored-values.ts';
import type { StoreReader, WideInteger } from '../store/index.ts';

export function weightsFromRows(rows: readonly { participantId: number; weight: WideInteger }[] = []): Weights {
  return Object.fromEntries(rows.map(({ participantId, weight }) => [participantId, Number(weight)]));
}

export function weightRows(weights: Weights): { participantId: number; weight: number }[] {
  return entriesOf(weights).map(([participantId, weight]) => ({ participantId, weight }));
}

export function namedRow({ id, version, name, archived }: Named): Named & { nameKey: string } {
  return { id, version, name, nameKey: nameKey(name), archived };
}

export async function loadParticipants(store: StoreReader): Promise<Participant[]> {
  const rows = await store.rows('participants', { orderBy: [{ id: 'asc' }] });
  return rows.map(({ id, version, name, archived, colour }) => ({ id: idOf(id), version, name, archived, colour }));
}

export async function loadAccounts(store: StoreReader): Promise<Account[]> {
  const rows = await store.rows('accounts', { orderBy: [{ id: 'asc' }] });
  const ownerships = Map.groupBy(await store.rows('ownerships'), (row) => row.accountId);
  return rows.map(({ id, version, name, archived, kind }) => ({
    id: idOf(id),
    version,
    name,
    archived,
    kind: oneOf(ACCOUNT_KINDS, kind),
    owners: weightsFromRows(ownerships.get(id)),
  }));
}

export async function loadCategories(store: StoreReader): Promise<Category[]> {
  const rows = await store.rows('categories', { orderBy: [{ id: 'asc' }] });
  const splits = Map.groupBy(await store.rows('defaultSplits'), (row) => row.categoryId);
  return rows.map(({ id, version, name, archived, kind, role }) => ({
    id: idOf(id),
    version,
    name,
    archived,
    kind: oneOf(CATEGORY_KINDS, kind),
    role: role === null ? null : oneOf(CATEGORY_ROLES, role),
    defaultSplit: splits.has(id) ? weightsFromRows(splits.get(id)) : null,
  }));
}
