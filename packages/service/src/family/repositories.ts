import type { RecordKind } from '@lek/contract';
import {
  MAX_ACCOUNTS,
  MAX_CATEGORIES,
  MAX_PARTICIPANTS,
  msg,
  nameKey,
  participantIn,
  participantsIn,
  refusal,
  type Message,
} from '@lek/domain';
import type { Account, Category, Family, Named, Participant, Weights } from '@lek/domain';
import { edits, outcomes, type Change, type Repository } from '../books/repository.ts';
import { insertAll, storeRows, withChanges } from '../books/simple-records.ts';
import type { Row } from '../store/index.ts';
import type { Writing } from '../books/writing.ts';
import { namedRow, weightRows } from '../books/family-rows.ts';

type NamedTable = 'participants' | 'accounts' | 'categories';

interface NamedKind<Kept extends Named> {
  readonly kind: RecordKind;
  readonly table: NamedTable;
  readonly max: number;
  within(family: Family): readonly Kept[];
  toRow(record: Kept): Row<NamedTable>;
  /** The record's weights, which have a table of their own. */
  readonly weights?: {
    of(record: Kept): Weights;
    /** Ends "… cannot be deleted, because". */
    use(record: Kept): Message;
    replace(writing: Writing, records: readonly Kept[]): Promise<void>;
  };
}

function checkNames<Kept extends Named>(
  named: NamedKind<Kept>,
  stored: readonly Kept[],
  changes: readonly Change<Kept>[],
): void {
  const records = withChanges(stored, changes);
  if (records.length > named.max) throw refusal('tooManyRecords', { max: named.max, list: named.table });
  for (const [first, second] of Map.groupBy(records, ({ name }) => nameKey(name)).values()) {
    if (!first || !second) continue;
    const record = { kind: named.kind, id: second.id };
    throw refusal('nameShared', { list: named.table, name: first.name }).about(record);
  }
}

/** Takes the old names out of the unique index, so that two records can swap theirs. */
async function releaseNames(writing: Writing, table: NamedTable, changes: readonly Change<Named>[]): Promise<void> {
  const renamed = edits(changes).filter(({ before, after }) => before.name !== after.name);
  if (renamed.length < 2) return;
  // No name has a line break in it.
  for (const { before } of renamed) await writing.store.update(table, { id: before.id }, { nameKey: `\n${before.id}` });
}

function namedRepository<Kept extends Named>(named: NamedKind<Kept>): Repository<Kept> {
  const { kind, table, toRow, weights } = named;
  const label = ({ name }: Kept): Message => msg('theNamedRecord', { kind, name });
  return {
    kind,
    label,
    load: async (books, ids) => named.within(await books.family()).filter(({ id }) => ids.includes(id)),

    async store(writing, changes) {
      const family = await writing.family();
      const records = outcomes(changes);
      checkNames(named, named.within(family), changes);
      for (const id of records.flatMap((record) => participantsIn(weights?.of(record) ?? {})))
        participantIn(family, id);

      // Totals refer to these records, so those of transactions deleted earlier in this write must go first.
      if (records.length < changes.length) await writing.totals.store(writing.store);
      await releaseNames(writing, table, changes);
      await storeRows(writing.store, { kind, label, table, toRow }, changes);
      if (records.length > 0) await weights?.replace(writing, records);
      writing.forgetFamily();
    },

    async findUse(books, usedKind, ids) {
      if (usedKind !== 'participant' || !weights) return undefined;
      for (const record of named.within(await books.family())) {
        const id = participantsIn(weights.of(record)).find((used) => ids.includes(used));
        if (id) return { id, reason: weights.use(record) };
      }
      return undefined;
    },
  };
}

export const participantRepository = namedRepository<Participant>({
  kind: 'participant',
  table: 'participants',
  max: MAX_PARTICIPANTS,
  within: (family) => family.participants,
  toRow: (participant) => ({ ...namedRow(participant), colour: participant.colour }),
});

export const accountRepository = namedRepository<Account>({
  kind: 'account',
  table: 'accounts',
  max: MAX_ACCOUNTS,
  within: (family) => family.accounts,
  toRow: (account) => ({ ...namedRow(account), kind: account.kind }),
  weights: {
    of: (account) => account.owners,
    use: ({ name }) => msg('usedAsOwner', { name }),
    async replace({ store }, accounts) {
      await store.remove('ownerships', { accountId: { in: accounts.map(({ id }) => id) } });
      const rows = accounts.flatMap(({ id, owners }) => weightRows(owners).map((row) => ({ accountId: id, ...row })));
      await insertAll(store, 'ownerships', rows);
    },
  },
});

const namedCategories = namedRepository<Category>({
  kind: 'category',
  table: 'categories',
  max: MAX_CATEGORIES,
  within: (family) => family.categories,
  toRow: (category) => ({ ...namedRow(category), kind: category.kind, role: category.role }),
  weights: {
    of: (category) => category.defaultSplit ?? {},
    use: ({ name }) => msg('usedInDefaultSplit', { name }),
    async replace({ store }, categories) {
      await store.remove('defaultSplits', { categoryId: { in: categories.map(({ id }) => id) } });
      const rows = categories.flatMap(({ id, defaultSplit }) =>
        weightRows(defaultSplit ?? {}).map((row) => ({ categoryId: id, ...row })),
      );
      await insertAll(store, 'defaultSplits', rows);
    },
  },
});

export const categoryRepository: Repository<Category> = {
  ...namedCategories,
  isMadeOnDemand: ({ role }) => role !== null,
};
