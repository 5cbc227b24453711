import { detailsOf, type AccountId, type Transaction, type TransactionDraft, type TransactionId } from '@lek/domain';
import { refusalFrom } from '@lek/contract';
import { createStore } from 'zustand/vanilla';
import { isSameScreen } from '../address/address.ts';
import { problemFrom, type Problem } from '../forms/problems.ts';
import { stopAll, type Presenter, type Readable, type Stop } from '../presenter.ts';
import { onNewDay } from '../session/new-day.ts';
import type { Session } from '../session/session.ts';
import { offered } from '../session/shares.ts';
import { deleteTransaction, latestTransaction, quoted } from '../transactions/actions.ts';
import { createFields, type Fields } from './fields.ts';
import { blankForm, copyOf, formOf, mainMovement } from './form.ts';
import { readForm, type FormReading } from './read-form.ts';
import { createSuggestions, type Suggestions } from './suggestions.ts';

export interface EditorOptions {
  readonly edit?: TransactionId;
  readonly copy?: TransactionId;
  readonly accountId?: AccountId;
}

export interface EditorState {
  readonly phase: 'loading' | 'ready' | 'saving' | 'closed';
  /** The version being edited. Undefined for a new transaction. */
  readonly stored: Transaction | undefined;
  /** Someone else got there first. `theirs` is null if they deleted it. */
  readonly conflict: { readonly theirs: Transaction | null } | null;
  readonly problem: Problem | null;
  /** How often saving this form was turned down. Its fields complain only after the first time. */
  readonly refusals: number;
  /** The new transactions saved here so far. */
  readonly entered: readonly TransactionId[];
}

export interface Editor extends Presenter {
  readonly state: Readable<EditorState>;
  readonly fields: Fields;
  readonly suggestions: Suggestions;
  read(): FormReading;
  /** After a new transaction the form is ready for the next. After an edit the editor closes. */
  save(): Promise<void>;
  /** Keeps the letters typed while a save is on its way, which begin the next description. */
  typeAhead(letter: string): void;
  clear(): void;
  remove(): Promise<void>;
  keepMine(): Promise<void>;
  takeTheirs(): void;
  /** Awaited after each save and before the form is cleared, for whatever must be attached to the transaction. */
  onSaved(listener: (saved: Transaction) => Promise<void> | void): Stop;
}

/** All that a user can set, so neither a tick nor a new version number makes two transactions differ. */
function contentOf(draft: TransactionDraft): string {
  const { date, movements, items } = draft;
  return JSON.stringify([
    [date, detailsOf(draft)],
    movements.map(({ accountId, amount }) => [accountId, amount]),
    items.map((item) => [item.description, item.categoryId, item.amount, item.split]),
  ]);
}

function isSame(left: Transaction, right: Transaction): boolean {
  const weights = ({ movements }: Transaction): string => JSON.stringify(movements.map((line) => line.weights));
  return contentOf(left) === contentOf(right) && weights(left) === weights(right);
}

export function createEditor(session: Session, { edit, copy, accountId }: EditorOptions = {}): Editor {
  const { transactions } = session.ledger;
  const state = createStore<EditorState>(() => ({
    phase: edit || copy ? 'loading' : 'ready',
    stored: undefined,
    conflict: null,
    problem: null,
    refusals: 0,
    entered: [],
  }));
  let today = session.typing.dateText(session.today());
  const fields = createFields(
    session,
    blankForm(today, offered(session.state.getState().family.accounts)[0]?.id ?? null),
  );
  if (accountId) fields.reset(blankForm(today, accountId));
  const suggestions = createSuggestions(session, fields);
  const savedListeners = new Set<Parameters<Editor['onSaved']>[0]>();
  const read = (): FormReading => readForm(fields.state.getState().form, session, state.getState().stored);
  // One key for each new transaction, however often it is sent.
  let key = session.environment.newKey();
  let typedAhead = '';

  function show(stored: Transaction): void {
    fields.reset(formOf(stored, session), true);
    state.setState({ phase: 'ready', stored, conflict: null, problem: null, refusals: 0 });
  }

  function clear(): void {
    const { form } = fields.state.getState();
    key = session.environment.newKey();
    suggestions.clear();
    // A day that was typed is kept for the next receipt. One that was only offered is offered afresh.
    const wasOffered = form.date === today;
    today = session.typing.dateText(session.today());
    fields.reset(blankForm(wasOffered ? today : form.date, mainMovement(form)?.accountId ?? null));
    state.setState({ phase: 'ready', problem: null, refusals: 0 });
  }

  async function load(id: TransactionId): Promise<void> {
    try {
      const found = await transactions.get({ id });
      if (edit) return show(found);
      fields.reset({ ...formOf(copyOf(found), session), date: today }, true);
      state.setState({ phase: 'ready' });
    } catch (error) {
      state.setState({ phase: edit ? 'loading' : 'ready', problem: problemFrom(error) });
    }
  }

  /** Another's change shows at once, unless that would disturb what is being typed. */
  async function refresh(): Promise<void> {
    const isIdle = (): boolean => state.getState().phase === 'ready' && !fields.isChanged();
    const found = edit && isIdle() ? await latestTransaction(session, edit).catch(() => null) : null;
    const { stored } = state.getState();
    if (found && isIdle() && (found.version !== stored?.version || found.postId !== stored.postId)) show(found);
  }

  async function update(stored: Transaction, draft: TransactionDraft): Promise<Transaction | null> {
    try {
      const saving = transactions.update({ ...draft, id: stored.id, version: stored.version });
      return (await session.write(`Saved ${quoted(draft)}`, saving)).transaction;
    } catch (error) {
      const code = refusalFrom(error)?.code;
      if (code !== 'CONFLICT' && code !== 'NOT_FOUND') throw error;
      const theirs = await latestTransaction(session, stored.id);
      if (theirs?.version === stored.version) throw error;
      if (theirs && isSame(theirs, stored)) return update(theirs, draft);
      state.setState({ conflict: { theirs } });
      return null;
    }
  }

  async function create(draft: TransactionDraft): Promise<Transaction | null> {
    const { transaction } = await session.write(`Added ${quoted(draft)}`, transactions.create({ ...draft, key }));
    if (!transaction) {
      key = session.environment.newKey();
      return create(draft);
    }
    // An earlier try got through though its answer did not, and the form has been corrected since.
    return contentOf(transaction) === contentOf(draft) ? transaction : update(transaction, draft);
  }

  async function save(): Promise<void> {
    if (state.getState().phase !== 'ready') return;
    typedAhead = '';
    state.setState({ phase: 'saving', problem: null, conflict: null });
    try {
      await Promise.all([suggestions.finish(), fields.settled()]);
      const { stored, refusals, entered } = state.getState();
      const { draft } = read();
      if (!draft) return state.setState({ phase: 'ready', refusals: refusals + 1 });
      const saved = await (stored ? update(stored, draft) : create(draft));
      if (!saved) return state.setState({ phase: 'ready' });
      for (const listener of savedListeners) await listener(saved);
      if (edit) return state.setState({ phase: 'closed' });
      clear();
      suggestions.type(typedAhead);
      state.setState({ entered: [...entered, saved.id] });
    } catch (error) {
      state.setState({ phase: 'ready', problem: problemFrom(error) });
    }
  }

  return {
    state,
    fields,
    suggestions,
    read,
    save,
    typeAhead: (letter) => void (typedAhead += letter),
    clear,
    async remove() {
      const { stored } = state.getState();
      if (stored && (await deleteTransaction(session, stored))) state.setState({ phase: 'closed' });
    },
    keepMine() {
      state.setState(({ conflict }) => ({ stored: conflict?.theirs ?? undefined }));
      return save();
    },
    takeTheirs() {
      const theirs = state.getState().conflict?.theirs;
      if (theirs) show(theirs);
      else state.setState({ phase: 'closed' });
    },
    onSaved(listener) {
      savedListeners.add(listener);
      return () => savedListeners.delete(listener);
    },
    start() {
      const source = edit ?? copy;
      if (source) void load(source);
      const subject = edit ? 'edit' : 'copy';
      return stopAll(
        session.onChange(['transaction', 'post'], () => void refresh()),
        onNewDay(session, () => !source && state.getState().phase === 'ready' && !fields.isChanged() && clear()),
        session.navigation.protect(
          () => state.getState().phase !== 'closed' && fields.isChanged(),
          (from, to) => isSameScreen(from, to) && from.params?.[subject] === to.params?.[subject],
        ),
      );
    },
  };
}
