import type { AccountId, CategoryId, Transaction, Weights } from '@lek/domain';
import { createStore } from 'zustand/vanilla';
import { likelySplitForm } from '../forms/split-form.ts';
import type { Readable } from '../presenter.ts';
import type { Session } from '../session/session.ts';
import { filledIn, type Chosen } from './fill-in.ts';
import { blankItem, blankMovement, copyOf, formOf, kindOf, mainMovement, nextKey, withKind } from './form.ts';
import type { EntryKind, ItemLine, Line, MovementLine, TransactionForm } from './form.ts';
import { lineAmounts } from './line-amounts.ts';

export interface FieldsState {
  readonly form: TransactionForm;
  /** The transaction that the form was filled in from. */
  readonly model: Transaction | null;
}

/** All that can be done to a transaction's form, short of saving it. */
export interface Fields {
  readonly state: Readable<FieldsState>;
  /** Starts afresh. A form that is `settled` is someone's own work, which no guess changes. */
  reset(form: TransactionForm, settled?: boolean): void;
  isChanged(): boolean;
  set(change: Partial<Pick<TransactionForm, 'date' | 'description' | 'byId'>>): void;
  setKind(kind: EntryKind): void;
  /** The one-line form's amount. A leading plus or minus chooses between money in and money out. */
  setAmount(text: string): void;
  setAccount(key: number, accountId: AccountId): void;
  setCategory(key: number, categoryId: CategoryId): void;
  /** Adds a category to the family and chooses it. */
  addCategory(key: number, name: string): Promise<void>;
  setSplit(key: number, weights: Weights): void;
  setMovement(key: number, change: Partial<Pick<MovementLine, 'amount' | 'direction' | 'weights'>>): void;
  setItem(key: number, change: Partial<Pick<ItemLine, 'amount' | 'direction' | 'description' | 'split'>>): void;
  showDetails(): void;
  addMovement(): void;
  addItem(): void;
  removeMovement(key: number): void;
  removeItem(key: number): void;
  fillIn(last: Transaction, options?: { keepAmount: boolean }): void;
  /** Takes every line of the model, where filling in took only the largest. */
  copyModel(): void;
  /** Resolves once a category that is being added has been chosen. */
  settled(): Promise<void>;
}

function changed<Kind extends Line>(lines: readonly Kind[], key: number, change: Partial<Kind>): Kind[] {
  return lines.map((line) => (line.key === key ? { ...line, ...change } : line));
}

export function createFields(session: Session, first: TransactionForm): Fields {
  const state = createStore<FieldsState>(() => ({ form: first, model: null }));
  const form = (): TransactionForm => state.getState().form;
  let original = first;
  let chosen = new Set<Chosen>();
  let adding = Promise.resolve();

  function edit(choice: Chosen | null, change: Partial<TransactionForm>): void {
    if (choice) chosen.add(choice);
    state.setState({ form: { ...form(), ...change } });
  }
  const editMovement = (choice: Chosen, key: number, change: Partial<MovementLine>): void =>
    edit(choice, { movements: changed(form().movements, key, change) });
  const editItem = (choice: Chosen, key: number, change: Partial<ItemLine>): void =>
    edit(choice, { items: changed(form().items, key, change) });
  const setKind = (kind: EntryKind): void => edit('kind', withKind(form(), kind));

  function setCategory(key: number, categoryId: CategoryId): void {
    if (form().items.some((item) => item.key === key && item.categoryId === categoryId)) return;
    const ownSplit = chosen.has('split') || form().detailed;
    editItem('category', key, ownSplit ? { categoryId } : { categoryId, split: null });
    const kind = session.state.getState().family.categories.find(({ id }) => id === categoryId)?.kind;
    if (!form().detailed && !chosen.has('kind')) edit(null, withKind(form(), kind === 'income' ? 'in' : 'out'));
  }

  async function addCategory(key: number, name: string): Promise<void> {
    const kind = form().items.find((item) => item.key === key)?.direction === 'in' ? 'income' : 'expense';
    const before = new Set(session.state.getState().family.categories.map(({ id }) => id));
    const saving = session.ledger.family.save({ categories: [{ name, kind }] });
    const { family } = await session.write(`Added the category “${name}”`, saving);
    await session.reloadFamily();
    const added = family.categories.findLast(({ id }) => !before.has(id));
    if (added) setCategory(key, added.id);
  }

  return {
    state,
    reset(next, settled = false) {
      original = next;
      chosen = new Set(settled ? (['kind', 'split', 'lines'] as const) : []);
      state.setState({ form: next, model: null });
    },
    isChanged: () => JSON.stringify({ ...form(), detailed: original.detailed }) !== JSON.stringify(original),
    set: (change) => edit(null, change),
    setKind,
    setAmount(text) {
      const [, sign, size = text] = /^\s*([-−+])(.*)$/.exec(text) ?? [];
      if (sign && kindOf(form()) !== 'transfer') setKind(sign === '+' ? 'in' : 'out');
      editMovement('amount', mainMovement(form())?.key ?? 0, { amount: size });
    },
    setAccount(key, accountId) {
      const same = form().movements.some((line) => line.key === key && line.accountId === accountId);
      editMovement('account', key, same ? {} : { accountId, weights: undefined });
    },
    setCategory,
    addCategory: (key, name) => (adding = addCategory(key, name).catch(session.notices.complain)),
    setSplit(key, weights) {
      const item = form().items.find((line) => line.key === key);
      const amount = item && lineAmounts(form(), session.typing).of.get(item);
      editItem('split', key, { split: likelySplitForm(weights, amount, session) });
    },
    setMovement: (key, change) => editMovement('lines', key, change),
    setItem: (key, change) => editItem('lines', key, change),
    showDetails: () => edit('lines', { detailed: true }),
    addMovement() {
      const { movements } = form();
      edit('lines', {
        detailed: true,
        movements: [...movements, blankMovement(nextKey(movements), movements[0]?.direction ?? 'out')],
      });
    },
    addItem() {
      const { items } = form();
      const last = items.at(-1);
      edit('lines', {
        detailed: true,
        items: [...items, blankItem(nextKey(items), last?.direction ?? 'out', last?.categoryId)],
      });
    },
    removeMovement: (key) => edit('lines', { movements: form().movements.filter((line) => line.key !== key) }),
    removeItem: (key) => edit('lines', { items: form().items.filter((line) => line.key !== key) }),
    fillIn(last, { keepAmount } = { keepAmount: false }) {
      const kept = keepAmount ? new Set<Chosen>([...chosen, 'amount']) : chosen;
      state.setState({ form: filledIn(form(), last, kept, session), model: chosen.has('lines') ? null : last });
    },
    copyModel() {
      const { model } = state.getState();
      if (model) edit('lines', { ...formOf(copyOf(model), session), date: form().date });
    },
    settled: () => adding,
  };
}
