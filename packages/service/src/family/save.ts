import { isDeepStrictEqual } from 'node:util';
import type { Outputs, Requests } from '@lek/contract';
import { atPlace, localDayOf, msg, nameKey, proportionsKey, refusal, weightsOf, type Id } from '@lek/domain';
import type { Account, Category, Family, LocalDate, Named, Participant, Versioned } from '@lek/domain';
import { added, atVersion, edited, removed, type Change, type Repository } from '../books/repository.ts';
import type { Writing } from '../books/writing.ts';
import type { Ledger } from '../books/ledger.ts';
import { recordOpeningBalance, redivideBalance } from './account-balances.ts';
import { withRoles } from './own-categories.ts';
import { accountRepository, categoryRepository, participantRepository } from './repositories.ts';

type Batch = Requests['family']['save'];
type Row = Partial<Versioned> & Pick<Named, 'name' | 'archived'>;
type Of<Kind extends string> = Named & { readonly id: Id<Kind> };

/** One grid of the batch: the stored records, and what the caller did to them. */
interface Grid<Kept extends Named, Edit extends Row> {
  readonly repository: Repository<Kept>;
  readonly field: string;
  readonly stored: readonly Kept[];
  readonly rows: readonly Edit[];
  readonly removals: readonly Versioned[];
}

/** Pairs each row with the record that it edits, and refuses repeats at the row where they are. */
function readGrid<Kept extends Named, Edit extends Row>(grid: Grid<Kept, Edit>): { row: Edit; before: Kept | null }[] {
  const { repository, field, stored, rows, removals } = grid;
  const ids = [...rows, ...removals].flatMap(({ id }) => id ?? []);
  if (new Set(ids).size < ids.length) throw refusal('twiceInBatch', { list: field }).at(field);

  const taken = new Set(stored.filter(({ id }) => !ids.includes(id)).map(({ name }) => nameKey(name)));
  return rows.map((row, index) => {
    const { id, version, name } = row;
    if (id !== undefined && version === undefined) throw refusal('versionNeeded').at(field, index, 'version');
    const before = id === undefined || version === undefined ? null : atVersion(repository, stored, { id, version });
    if (taken.has(nameKey(name))) throw refusal('nameTaken', { name }).at(field, index, 'name');
    taken.add(nameKey(name));
    return { row, before };
  });
}

/** What every kind of record takes from its row, under the id and version that it has or is given. */
function namedFrom<Kind extends string>(writing: Writing, { name, archived }: Row, before: Of<Kind> | null): Of<Kind> {
  return { id: before?.id ?? writing.newId(), version: before?.version ?? 1, name, archived };
}

function changeTo<Kept extends Named>(before: Kept | null, after: Kept): Change<Kept>[] {
  if (!before) return [added(after)];
  return isDeepStrictEqual(before, after) ? [] : [edited(before, after)];
}

function removalsFrom<Kept extends Named>({ repository, stored, removals }: Grid<Kept, Row>): Change<Kept>[] {
  return removals.map((removal) => removed(atVersion(repository, stored, removal)));
}

async function saveAccounts(
  writing: Writing,
  grid: Grid<Account, Batch['accounts'][number]>,
  today: LocalDate,
): Promise<void> {
  const accounts = readGrid(grid).map(({ row, before }) => {
    const after: Account = { ...namedFrom(writing, row, before), kind: row.kind, owners: row.owners };
    return { row, before, after };
  });
  await writing.apply('account', [
    ...removalsFrom(grid),
    ...accounts.flatMap(({ before, after }) => changeTo(before, after)),
  ]);

  for (const [index, { row, before, after }] of accounts.entries()) {
    if (before && proportionsKey(before.owners) !== proportionsKey(after.owners)) {
      await redivideBalance(writing, after, row.redivide, { today, path: ['accounts', index, 'redivide'] });
    }
    await recordOpeningBalance(writing, after, row.openingBalance);
  }
}

async function saveCategories(writing: Writing, grid: Grid<Category, Batch['categories'][number]>): Promise<void> {
  const rows = readGrid(grid);
  const categories = rows.map(({ row, before }): Category => ({
    ...namedFrom(writing, row, before),
    kind: row.kind,
    defaultSplit: row.defaultSplit,
    role: before?.role ?? null,
  }));
  const touched = new Set([...categories, ...grid.removals].map(({ id }) => id));
  const untouched = grid.stored.filter(({ id }) => !touched.has(id));
  const changes = withRoles(categories, untouched).flatMap((after, index) =>
    changeTo(rows[index]?.before ?? null, after),
  );
  await writing.apply('category', [...removalsFrom(grid), ...changes]);
}

/** The first colours that nobody has. */
export function* freeColours(participants: readonly Participant[]): Generator<number, never> {
  for (let colour = 0; ; colour += 1) {
    if (!participants.some((participant) => participant.colour === colour)) yield colour;
  }
}

async function saveBatch(writing: Writing, batch: Batch, today: LocalDate): Promise<Family> {
  const { participants, accounts, categories } = await writing.family();
  const { remove } = batch;
  const people = {
    repository: participantRepository,
    field: 'participants',
    stored: participants,
    rows: batch.participants,
    removals: remove.participants,
  };
  const colours = freeColours(participants);
  const peopleChanges = readGrid(people).flatMap(({ row, before }) =>
    changeTo<Participant>(before, {
      ...namedFrom(writing, row, before),
      colour: row.colour ?? before?.colour ?? colours.next().value,
    }),
  );

  await saveCategories(writing, {
    repository: categoryRepository,
    field: 'categories',
    stored: categories,
    rows: batch.categories,
    removals: remove.categories,
  });
  const accountGrid = {
    repository: accountRepository,
    field: 'accounts',
    stored: accounts,
    rows: batch.accounts,
    removals: remove.accounts,
  };
  await saveAccounts(writing, accountGrid, today);
  // People go last, so that one batch can hand over someone's accounts and then remove them.
  await writing.apply('participant', [...removalsFrom(people), ...peopleChanges]);
  return writing.family();
}

export function saveFamily(ledger: Ledger, batch: Batch): Promise<Outputs['family']['save']> {
  return ledger.write({ event: msg('familyChanged') }, async (writing) => ({
    family: await saveBatch(writing, batch, localDayOf(ledger.nowMs())),
  }));
}

const NOTHING: Batch = {
  participants: [],
  accounts: [],
  categories: [],
  remove: { participants: [], accounts: [], categories: [] },
};

/** Two batches in one write, because the accounts' owners have no ids until the first is stored. */
export function setUpFamily(ledger: Ledger, request: Requests['family']['setUp']): Promise<Outputs['family']['setUp']> {
  const today = localDayOf(ledger.nowMs());
  return ledger.write({ event: msg('familySetUp') }, async (writing) => {
    const participants = request.participants.map((row) => ({ ...row, archived: false }));
    const family = await saveBatch(writing, { ...NOTHING, participants }, today);
    const people = family.participants.slice(-participants.length);
    const accounts = request.accounts.map((row, index) => {
      const entered = Object.fromEntries(people.map(({ id }, place) => [id, row.owners[place] ?? 0]));
      const owners = atPlace(msg('ownersOf', { name: row.name }), () => weightsOf(entered), [
        'accounts',
        index,
        'owners',
      ]);
      return { ...row, archived: false, owners };
    });
    const categories = request.categories.map((row) => ({ ...row, archived: false, defaultSplit: null }));
    return { family: await saveBatch(writing, { ...NOTHING, accounts, categories }, today) };
  });
}
