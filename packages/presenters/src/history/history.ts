import { recordKind, type HistoryEntry } from '@lek/contract';
import { createStore } from 'zustand/vanilla';
import { createSubmission, type Submission } from '../forms/submission.ts';
import { createPager, type Pager } from '../loading/pager.ts';
import { createQuery, type Query } from '../loading/query.ts';
import { stopAll, type Presenter, type Readable } from '../presenter.ts';
import { FAMILY_KINDS, type Session } from '../session/session.ts';
import { describeChange, type ChangeDescription } from './describe-change.ts';

export const CHANGES_PER_PAGE = 10;

export interface HistoryState {
  /** The write whose changes are shown, and how far into them. */
  readonly opened: { readonly revision: number; readonly offset: number } | null;
  /** The write that was last asked to be undone, beside which a refusal belongs. */
  readonly undoing: number | null;
}

export interface ChangesPage {
  readonly revision: number;
  readonly changes: readonly ChangeDescription[];
  readonly page: number;
  readonly isLast: boolean;
}

export interface HistoryPresenter extends Presenter {
  readonly state: Readable<HistoryState>;
  readonly entries: Pager<HistoryEntry>;
  readonly changes: Query<ChangesPage | null>;
  readonly reverting: Submission;
  toggle(entry: HistoryEntry): void;
  showPage(entry: HistoryEntry, page: number): void;
  undo(entry: HistoryEntry): Promise<void>;
}

export function canUndo({ complete, changeCount }: HistoryEntry): boolean {
  return complete && changeCount > 0;
}

/** Where not every change was kept, the pages are found one at a time. */
export function changePageCount({ complete, changeCount }: HistoryEntry, { page, isLast }: ChangesPage): number {
  return complete ? Math.ceil(changeCount / CHANGES_PER_PAGE) : page + Number(!isLast);
}

export function createHistoryPresenter(session: Session): HistoryPresenter {
  const { ledger, format } = session;
  const state = createStore<HistoryState>(() => ({ opened: null, undoing: null }));
  const reverting = createSubmission();

  const entries = createPager<null, HistoryEntry, number>(session, {
    kinds: recordKind.options,
    input: () => null,
    async load(_input, { after, limit }, options) {
      const page = await ledger.history.list({ before: after, limit }, options);
      return { rows: page.entries, next: page.next };
    },
  });

  const changes = createQuery(session, {
    kinds: FAMILY_KINDS,
    follows: [state],
    input: () => ({ opened: state.getState().opened, personId: session.state.getState().personId }),
    async load({ opened, personId }, options): Promise<ChangesPage | null> {
      if (!opened) return null;
      const found = await ledger.history.changes({ ...opened, limit: CHANGES_PER_PAGE }, options);
      const wording = { family: session.state.getState().family, format, personId };
      return {
        revision: opened.revision,
        page: opened.offset / CHANGES_PER_PAGE + 1,
        isLast: found.next === null,
        changes: found.changes.flatMap((change) => describeChange(change, wording) ?? []),
      };
    },
  });

  return {
    state,
    entries,
    changes,
    reverting,
    start: () => stopAll(entries.start(), changes.start()),
    toggle: ({ revision }) =>
      state.setState(({ opened }) => ({ opened: opened?.revision === revision ? null : { revision, offset: 0 } })),
    showPage: ({ revision }, page) => state.setState({ opened: { revision, offset: (page - 1) * CHANGES_PER_PAGE } }),
    async undo({ revision }) {
      state.setState({ undoing: revision });
      await reverting.run(() => session.write(({ label }) => label, ledger.history.revert({ revision })));
    },
  };
}
