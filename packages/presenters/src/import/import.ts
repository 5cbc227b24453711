import type { ImportPreview, Inputs, PreviewRow, RowDecision } from '@lek/contract';
import { isId, MAX_FILE_BYTES, refusal, type AccountId, type ColumnRole, type Corrections } from '@lek/domain';
import { createStore } from 'zustand/vanilla';
import { reconcileLink } from '../account/statement-params.ts';
import type { Address } from '../address/address.ts';
import { createSubmission, type Submission } from '../forms/submission.ts';
import { createPager, type Pager } from '../loading/pager.ts';
import { createQuery, type Query } from '../loading/query.ts';
import { stopAll, type Presenter, type Readable } from '../presenter.ts';
import { FAMILY_KINDS, type Session } from '../session/session.ts';
import { actionOn, passes, withRole, type Decisions, type RowFilter, type SplitwisePreview } from './review.ts';

/** A file that the user has dropped or picked. */
export interface FileToImport {
  readonly name: string;
  readonly size: number;
  base64(): Promise<string>;
}

export interface Imported {
  readonly fileName: string;
  readonly summary: string;
  readonly revision: number | null;
  /** The accounts that can now be held against the statement's closing balance. */
  readonly reconcile: readonly { readonly accountId: AccountId; readonly to: Address }[];
}

export interface ImportState {
  readonly file: FileToImport | null;
  /** Tells one choice of file from the next. */
  readonly serial: number;
  readonly accounts: readonly (AccountId | null)[] | undefined;
  readonly corrections: Corrections;
  readonly afresh: boolean;
  readonly decisions: Decisions;
  /** For Splitwise: the lines on which the user has overruled the category. */
  readonly payments: ReadonlyMap<number, boolean>;
  readonly filter: RowFilter;
  readonly imported: Imported | null;
}

export type SplitwiseLine = SplitwisePreview['rows'][number];

export interface ImportPresenter extends Presenter {
  readonly state: Readable<ImportState>;
  /** Null while no file is chosen. */
  readonly preview: Query<ImportPreview | null>;
  readonly rows: Pager<PreviewRow & { readonly place: number }>;
  readonly splitwiseRows: Pager<SplitwiseLine>;
  readonly applying: Submission;
  choose(file: FileToImport | null): void;
  setAccount(place: number, accountId: AccountId | null): void;
  correct(corrections: Corrections): void;
  setColumn(column: number, role: ColumnRole): void;
  /** Drops this file's corrections and those remembered. */
  readAfresh(): void;
  decide(place: number, decision: Omit<RowDecision, 'row'>): void;
  setPayment(line: number, isPayment: boolean): void;
  setFilter(filter: RowFilter): void;
  apply(): Promise<void>;
  /** Rolls back the import that is running, and keeps the review. */
  stopApplying(): void;
}

const UNREVIEWED = { decisions: new Map(), filter: 'all' } as const;
const UNTOUCHED = { ...UNREVIEWED, accounts: undefined, corrections: {}, afresh: false, payments: new Map() };

export function isPayment(
  { line, isPayment: byCategory }: SplitwiseLine,
  { payments }: Pick<ImportState, 'payments'>,
): boolean {
  return payments.get(line) ?? byCategory;
}

export function createImportPresenter(session: Session): ImportPresenter {
  const { ledger, format, navigation } = session;
  const state = createStore<ImportState>(() => ({ ...UNTOUCHED, file: null, serial: 0, imported: null }));
  const applying = createSubmission();
  let content: Promise<string> | undefined;
  let running: AbortController | undefined;

  async function request(file: FileToImport): Promise<Inputs['imports']['preview']> {
    if (file.size > MAX_FILE_BYTES) throw refusal('fileTooLarge', { megabytes: MAX_FILE_BYTES / 2 ** 20 });
    const { accounts, corrections, afresh } = state.getState();
    return { accounts, corrections, afresh, content: await (content ??= file.base64()) };
  }

  const preview = createQuery(session, {
    kinds: ['transaction', 'bankRow', 'importRule', ...FAMILY_KINDS],
    follows: [state],
    input() {
      const { serial, accounts, corrections, afresh } = state.getState();
      return { serial, accounts, corrections, afresh };
    },
    async load(_, options) {
      const { file } = state.getState();
      return file && ledger.imports.preview(await request(file), options);
    },
  });
  const shown = (): ImportPreview | null | undefined => preview.state.getState().data;

  function pagerOver<Row>(all: () => readonly Row[]): Pager<Row> {
    return createPager<unknown, Row, number>(session, {
      kinds: [],
      follows: [state],
      input: () => [state.getState().serial, state.getState().filter],
      load(_, { after = 0, limit }) {
        const rows = all();
        return Promise.resolve({
          rows: rows.slice(after, after + limit),
          next: after + limit < rows.length ? after + limit : null,
        });
      },
    });
  }
  const rows = pagerOver(() => {
    const [data, { filter }] = [shown(), state.getState()];
    return data?.kind === 'statement'
      ? data.rows.flatMap((row, place) => (passes(row, filter) ? [{ ...row, place }] : []))
      : [];
  });
  const splitwiseRows = pagerOver(() => {
    const data = shown();
    return data?.kind === 'splitwise' ? data.rows : [];
  });

  /** Decisions go by a row's place, which another reading of the file may change. */
  function reread(changes: Partial<ImportState>): void {
    applying.clear();
    state.setState({ ...UNREVIEWED, ...changes });
  }

  function correct(corrections: Corrections): void {
    reread({ corrections: { ...state.getState().corrections, ...corrections } });
  }

  function choose(file: FileToImport | null, imported: Imported | null = null): void {
    content = undefined;
    const linked = Number(navigation.address().params?.account);
    const accounts = isId<'account'>(linked) ? [linked] : undefined;
    reread({ ...UNTOUCHED, file, accounts, imported, serial: state.getState().serial + 1 });
  }

  function review(data: ImportPreview): Partial<Inputs['imports']['apply']> {
    const now = state.getState();
    if (data.kind === 'splitwise')
      return { payments: data.rows.filter((row) => isPayment(row, now)).map(({ line }) => line) };
    if (data.kind !== 'statement') return {};
    const decisions = [...now.decisions].flatMap(([place, decision]) => {
      const row = data.rows[place];
      return row ? [{ ...decision, action: actionOn(row, decision) }] : [];
    });
    return { accounts: data.accounts.map(({ accountId }) => accountId), decisions, fingerprint: data.fingerprint };
  }

  async function apply(file: FileToImport, data: ImportPreview): Promise<void> {
    const { signal } = (running = new AbortController());
    const call = ledger.imports.apply({ ...(await request(file)), ...review(data) }, { signal });
    const { added, matched, skipped, revision } = await session.write(`Imported ${file.name}`, call);
    const summary = `${format.count(added, 'transaction')} added, ${format.number(matched)} matched, ${format.number(skipped)} already here or left out.`;
    const reconcile = (data.kind === 'statement' ? data.accounts : []).flatMap(({ accountId, closing }) =>
      accountId && closing
        ? [{ accountId, to: reconcileLink(accountId, { through: closing.date, balance: closing.balance }) }]
        : [],
    );
    choose(null, { fileName: file.name, summary, revision, reconcile });
  }

  function forgetIfUndone(): void {
    const { imported } = state.getState();
    const stands = session.undo.state.getState().done.some(({ revision }) => revision === imported?.revision);
    if (imported?.revision && !stands) state.setState({ imported: null });
  }

  return {
    state,
    preview,
    rows,
    splitwiseRows,
    applying,
    correct,
    choose: (file) => choose(file),
    start: () =>
      stopAll(
        preview.start(),
        rows.start(),
        splitwiseRows.start(),
        preview.state.subscribe(
          (now, before) => now.data !== before.data && void Promise.all([rows.reload(), splitwiseRows.reload()]),
        ),
        session.undo.state.subscribe(forgetIfUndone),
        navigation.protect(() => state.getState().decisions.size + state.getState().payments.size > 0),
      ),
    setAccount(place, accountId) {
      const data = shown();
      if (data?.kind === 'statement')
        reread({ accounts: data.accounts.map((account, index) => (index === place ? accountId : account.accountId)) });
    },
    setColumn(column, role) {
      const data = shown();
      if (!data || !('table' in data) || !data.table) return;
      correct({
        columns: withRole(
          state.getState().corrections.columns ?? data.columns,
          data.table.headings.length,
          column,
          role,
        ),
      });
    },
    readAfresh: () => reread({ corrections: {}, afresh: true }),
    decide: (row, decision) =>
      state.setState(({ decisions }) => ({
        decisions: new Map(decisions).set(row, { ...decisions.get(row), ...decision, row }),
      })),
    setPayment: (line, chosen) => state.setState(({ payments }) => ({ payments: new Map(payments).set(line, chosen) })),
    setFilter: (filter) => state.setState({ filter }),
    async apply() {
      const [{ file }, { data, busy }] = [state.getState(), preview.state.getState()];
      if (!file || !data || busy || (await applying.run(() => apply(file, data)))) return;
      if (running?.signal.aborted) applying.clear();
      // This also shows an import that had just finished when it was stopped.
      await preview.reload();
    },
    stopApplying: () => running?.abort(),
  };
}
