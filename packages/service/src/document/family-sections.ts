import {
  atPlace,
  byName,
  findNamed,
  MAX_ACCOUNTS,
  MAX_CATEGORIES,
  MAX_PARTICIPANTS,
  nameKey,
  nameOf,
  refusal,
} from '@lek/domain';
import type { Account, Category, Named, Participant } from '@lek/domain';
import { accountRecord, categoryRecord, participantRecord, type Placed } from '@lek/formats/document';
import { added, outcomes, type Change } from '../books/repository.ts';
import { withRoles } from '../family/own-categories.ts';
import { freeColours } from '../family/save.ts';
import { Names } from './names.ts';
import type { Section } from '../books/section.ts';

interface NamedRecord {
  readonly name: string;
  readonly archived?: boolean;
  readonly kind?: string;
}

type Naming = Omit<Named, 'id'>;

/** A document merges by name: a record that the ledger has is left as it is there. */
function mergeByName<Listed extends NamedRecord, Kept extends Named & { readonly kind?: string }>(
  listed: readonly Placed<Listed>[],
  stored: readonly Kept[],
  complete: (record: Listed, naming: Naming, existing: Kept | undefined) => Kept,
): Change<Kept>[] {
  const seen = new Set<string>();
  return listed.flatMap(({ record, place }) =>
    atPlace(place, () => {
      const name = nameOf(record.name);
      if (seen.has(nameKey(name))) throw refusal('nameListedTwice');
      seen.add(nameKey(name));
      const existing = findNamed(stored, name);
      if (existing && existing.kind !== record.kind) {
        throw refusal('kindDiffers', { document: String(record.kind), ledger: String(existing.kind) });
      }
      const completed = complete(record, { version: 1, name, archived: record.archived ?? false }, existing);
      return existing ? [] : [added(completed)];
    }),
  );
}

function namedRecord({ name, archived }: Named): NamedRecord {
  return { name, ...(archived && { archived }) };
}

export const participantsSection: Section = {
  name: 'participants',
  async *export(books) {
    yield (await books.family()).participants.map((participant) => ({
      ...namedRecord(participant),
      colour: participant.colour,
    }));
  },
  async import({ writing, document }) {
    const { participants } = await writing.family();
    const colours = freeColours(participants);
    const listed = await document.all('participants', participantRecord, MAX_PARTICIPANTS);
    const changes = mergeByName(
      listed,
      participants,
      (record, naming, existing): Participant =>
        existing ?? { ...naming, id: writing.newId(), colour: record.colour ?? colours.next().value },
    );
    await writing.apply('participant', changes);
  },
};

export const accountsSection: Section = {
  name: 'accounts',
  async *export(books) {
    const family = await books.family();
    yield family.accounts.map((account) => ({
      ...namedRecord(account),
      kind: account.kind,
      owners: byName(account.owners, family),
    }));
  },
  async import({ writing, document, owners }) {
    const names = new Names(await writing.family());
    const listed = await document.all('accounts', accountRecord, MAX_ACCOUNTS);
    const changes = mergeByName(listed, names.family.accounts, (record, naming, existing): Account => {
      const weights = atPlace('owners', () => names.weights(record.owners));
      const account = { ...naming, id: existing?.id ?? writing.newId<'account'>(), kind: record.kind, owners: weights };
      owners.set(account.id, weights);
      return account;
    });
    await writing.apply('account', changes);
  },
};

export const categoriesSection: Section = {
  name: 'categories',
  async *export(books) {
    const family = await books.family();
    yield family.categories.map(({ defaultSplit, ...category }) => ({
      ...namedRecord(category),
      kind: category.kind,
      ...(category.role && { role: category.role }),
      ...(defaultSplit && { defaultSplit: byName(defaultSplit, family) }),
    }));
  },
  async import({ writing, document }) {
    const names = new Names(await writing.family());
    const listed = await document.all('categories', categoryRecord, MAX_CATEGORIES);
    const changes = mergeByName(
      listed,
      names.family.categories,
      ({ kind, role, defaultSplit }, naming, existing): Category => ({
        ...naming,
        id: existing?.id ?? writing.newId(),
        kind,
        role: role ?? null,
        defaultSplit: defaultSplit ? atPlace('defaultSplit', () => names.weights(defaultSplit)) : null,
      }),
    );
    await writing.apply('category', withRoles(outcomes(changes), names.family.categories).map(added));
  },
};
