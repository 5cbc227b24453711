import type { Family } from '@lek/domain';
import { createStore } from 'zustand/vanilla';
import type { Address } from '../address/address.ts';
import { equalWeights, splitFormOf } from '../forms/split-form.ts';
import { createSubmission, type Submission } from '../forms/submission.ts';
import { describeChange } from '../history/describe-change.ts';
import type { Presenter, Readable } from '../presenter.ts';
import type { Session } from '../session/session.ts';
import { offered } from '../session/shares.ts';
import { faultFrom, readBatch, type RowFault } from './batch.ts';
import { FIELDS_OF, GRID_NAMES, KIND_IN } from './fields.ts';
import type { FamilyEdits, FamilyRows, FieldsIn, GridName, RowIn, StoredIn } from './fields.ts';
import { gridRows, withEdit, type RowEdit } from './grid.ts';

export const FAMILY_TABS = ['people', 'accounts', 'ownership', 'categories'] as const;
export type FamilyTab = (typeof FAMILY_TABS)[number];

export interface FamilyState {
  readonly edits: FamilyEdits;
  readonly faults: readonly RowFault[];
}

export interface GridActions<Name extends GridName> {
  add(): void;
  edit(row: RowIn<Name>, fields: Partial<FieldsIn[Name]>): void;
  remove(row: RowIn<Name>): void;
  rename(row: RowIn<Name>, name: string): void;
  /** Also takes the place of deleting the row. */
  setArchived(row: RowIn<Name>, archived: boolean): void;
  /** What someone else has done to the record meanwhile. */
  describeClash(row: RowIn<Name>): string;
  /** Forgets what was done to the row. In a clash, that takes the other person's version. */
  revert(row: RowIn<Name>): void;
  /** Lays the edit over the other person's version, or adds the record again if they deleted it. */
  keepMine(row: RowIn<Name>): void;
}

export interface FamilyPresenter extends Presenter {
  readonly state: Readable<FamilyState>;
  readonly saving: Submission;
  readonly grids: { readonly [Name in GridName]: GridActions<Name> };
  setTab(tab: string | null): void;
  save(): Promise<void>;
  discard(): void;
}

export function familyRows(family: Family, edits: FamilyEdits): FamilyRows {
  return {
    participants: gridRows(family.participants, edits.participants, FIELDS_OF.participants),
    accounts: gridRows(family.accounts, edits.accounts, FIELDS_OF.accounts),
    categories: gridRows(family.categories, edits.categories, FIELDS_OF.categories),
  };
}

export function familyTabOf({ params }: Address): FamilyTab {
  return FAMILY_TABS.find((name) => name === params?.tab) ?? 'people';
}

export function blankOpening({ typing, today }: Session): FieldsIn['accounts']['opening'] {
  return { amount: '', date: typing.dateText(today()) };
}

export function editCount(edits: FamilyEdits): number {
  return GRID_NAMES.reduce((count, grid) => count + edits[grid].size, 0);
}

export function createFamilyPresenter(session: Session): FamilyPresenter {
  const { navigation } = session;
  const untouched: FamilyState = {
    edits: { participants: new Map(), accounts: new Map(), categories: new Map() },
    faults: [],
  };
  const state = createStore<FamilyState>(() => untouched);
  const saving = createSubmission();
  const family = (): Family => session.state.getState().family;
  const tab = (): FamilyTab => familyTabOf(navigation.address());
  const setTab = (name: string | null): void => navigation.setParams({ tab: name ?? undefined });
  let added = 0;

  function actionsFor<Name extends GridName>(grid: Name, blank: () => Partial<FieldsIn[Name]>): GridActions<Name> {
    function put(key: string, edit: RowEdit<StoredIn[Name], FieldsIn[Name]> | undefined): void {
      // The grids are replaced by the ledger's answer, which would lose this edit without a word.
      if (saving.state.getState().busy) return;
      saving.clear();
      state.setState(({ edits, faults }) => ({
        edits: { ...edits, [grid]: withEdit(edits[grid], key, edit, FIELDS_OF[grid]) },
        faults: faults.filter((fault) => fault.grid !== grid || fault.key !== key),
      }));
    }
    const newKey = (): string => `new-${(added += 1)}`;
    return {
      add: () => put(newKey(), { base: null, changed: blank(), removed: false }),
      edit: ({ key, base, changed }, fields) => put(key, { base, changed: { ...changed, ...fields }, removed: false }),
      remove: ({ key, base, changed }) => put(key, base ? { base, changed, removed: true } : undefined),
      rename: ({ key, base, changed }, name) => put(key, { base, changed: { ...changed, name }, removed: false }),
      setArchived: ({ key, base, changed }, archived) =>
        put(key, { base, changed: { ...changed, archived }, removed: false }),
      describeClash({ base, stored }) {
        if (!stored) return 'Someone else has deleted this meanwhile.';
        const wording = { family: family(), format: session.format, personId: null };
        const facts = describeChange({ kind: KIND_IN[grid], before: base, after: stored }, wording)?.facts ?? [];
        const theirs = facts.map(({ label, after }) => ` ${label}: ${after ?? 'none'}.`).join('');
        return `Someone else has changed this meanwhile.${theirs}`;
      },
      revert: ({ key }) => put(key, undefined),
      keepMine({ key, stored, changed, fields, removed }) {
        put(key, stored && { base: stored, changed, removed });
        if (!stored && !removed) put(newKey(), { base: null, changed: fields, removed });
      },
    };
  }

  function blankAccount(): Partial<FieldsIn['accounts']> {
    const people = offered(family().participants);
    return {
      owners: splitFormOf(people.length === 1 ? equalWeights(people) : {}),
      opening: blankOpening(session),
    };
  }

  function showFaults(faults: readonly RowFault[]): void {
    state.setState({ faults });
    const [first] = faults;
    if (!first || (first.grid === 'accounts' && tab() === 'ownership' && ['owners', 'redivide'].includes(first.field)))
      return;
    setTab(first.grid === 'participants' ? 'people' : first.grid);
  }

  return {
    state,
    saving,
    setTab,
    grids: {
      participants: actionsFor('participants', () => ({})),
      accounts: actionsFor('accounts', blankAccount),
      categories: actionsFor('categories', () => ({})),
    },
    start: () => navigation.protect(() => editCount(state.getState().edits) > 0),
    async save() {
      const { edits } = state.getState();
      const rows = familyRows(family(), edits);
      const { batch, faults } = readBatch(rows, session);
      showFaults(faults);
      if (faults.length > 0) return;
      const label = `Saved ${session.format.count(editCount(edits), 'change')} to the family`;
      await saving.run(async () => {
        await session.write(label, session.ledger.family.save(batch));
        state.setState(untouched);
        await session.reloadFamily();
      });
      const { problem } = saving.state.getState();
      const fault = problem && faultFrom(problem, rows);
      if (!fault) return;
      saving.clear();
      showFaults([fault]);
      await session.reloadFamily().catch(session.notices.complain);
    },
    discard() {
      state.setState(untouched);
      saving.clear();
    },
  };
}
