import { MAX_ITEM_CHANGES, MAX_PAGE, type ItemRow, type Outputs } from '@lek/contract';
import { isId, proportionsKey, refusal } from '@lek/domain';
import { createStore } from 'zustand/vanilla';
import { createSubmission, type Submission } from '../forms/submission.ts';
import type { Pager } from '../loading/pager.ts';
import { stopAll, type Presenter, type Readable } from '../presenter.ts';
import type { Session } from '../session/session.ts';
import { latestTransaction } from '../transactions/actions.ts';
import { UNPOSTED } from '../transactions/transactions.ts';
import { editOf, itemKey, sameItemIn, type ItemEdit, type ItemFields } from './item-edits.ts';
import { createItemPager, forShownPerson, type ItemOrder, type ItemSelection } from './item-pager.ts';

export const ITEM_ORDERS = ['split', 'category', 'newest'] as const satisfies readonly ItemOrder[];

/** An edit whose transaction refused the batch, beside the item as it is now. */
export interface ItemClash {
  readonly edit: ItemEdit;
  /** Undefined if the item is gone. */
  readonly now: ItemRow | undefined;
}

export interface ItemsState {
  readonly edits: ReadonlyMap<string, ItemEdit>;
  readonly selected: ReadonlyMap<string, ItemRow>;
  readonly clashes: readonly ItemClash[];
}

export interface ItemsPresenter extends Presenter {
  readonly state: Readable<ItemsState>;
  readonly list: Pager<ItemRow>;
  readonly saving: Submission;
  order(): ItemOrder;
  setOrder(order: ItemOrder): void;
  /** With `extend`, all the rows from the one chosen last. */
  select(index: number, selected: boolean, extend?: boolean): void;
  selectAll(): Promise<void>;
  selectNone(): void;
  change(row: ItemRow, fields: Partial<ItemFields>): void;
  changeSelected(fields: Partial<ItemFields>): void;
  save(): Promise<void>;
  discard(): void;
  /** Either way the rest of the batch stays as it was typed. */
  resolveClashes(keep: 'mine' | 'theirs'): void;
}

export function opensGroup(row: ItemRow, previous: ItemRow | undefined, order: ItemOrder): boolean {
  if (order === 'newest') return false;
  if (!previous) return true;
  return order === 'split'
    ? proportionsKey(row.split) !== proportionsKey(previous.split)
    : row.categoryId !== previous.categoryId;
}

export function canKeepMine({ now }: ItemClash): boolean {
  return now?.postId === null;
}

export function createItemsPresenter(session: Session): ItemsPresenter {
  const { ledger, navigation, format } = session;
  const untouched: ItemsState = { edits: new Map(), selected: new Map(), clashes: [] };
  const state = createStore<ItemsState>(() => untouched);
  const saving = createSubmission();
  const order = (): ItemOrder => ITEM_ORDERS.find((name) => name === navigation.address().params?.order) ?? 'split';
  const selection = (): ItemSelection => ({
    criteria: forShownPerson(navigation.criteria(UNPOSTED), session),
    order: order(),
  });
  const list = createItemPager(session, selection);
  let anchor = 0;

  function change(rows: Iterable<ItemRow>, fields: Partial<ItemFields>): void {
    const edits = new Map(state.getState().edits);
    for (const row of rows) {
      const earlier = edits.get(itemKey(row));
      const edit = editOf(earlier?.row ?? row, { ...earlier, ...fields });
      if (edit) edits.set(itemKey(row), edit);
      else edits.delete(itemKey(row));
    }
    state.setState({ edits });
  }

  function setSelected(rows: readonly ItemRow[], on: boolean): void {
    const selected = new Map(state.getState().selected);
    for (const row of rows) {
      if (on && row.postId === null) selected.set(itemKey(row), row);
      else selected.delete(itemKey(row));
    }
    state.setState({ selected });
  }

  async function unpostedRows(): Promise<ItemRow[]> {
    const input = selection();
    if (input.criteria.posts?.kind === 'posted') return [];
    const criteria = { ...input.criteria, ...UNPOSTED };
    const rows: ItemRow[] = [];
    for (let offset: number | null = 0; offset !== null;) {
      const page: Outputs['items']['list'] = await ledger.items.list({ criteria, offset, limit: MAX_PAGE });
      rows.push(...page.items);
      offset = page.next;
      if (offset !== null && offset >= MAX_ITEM_CHANGES) {
        throw refusal('tooManyItemChanges', { max: MAX_ITEM_CHANGES });
      }
    }
    return rows;
  }

  async function findClashes(): Promise<void> {
    const { record } = saving.state.getState().problem ?? {};
    if (record?.kind !== 'transaction' || !isId<'transaction'>(record.id)) return;
    const transaction = await latestTransaction(session, record.id);
    const edits = [...state.getState().edits.values()].filter(({ row }) => row.transactionId === record.id);
    state.setState({ clashes: edits.map((edit) => ({ edit, now: sameItemIn(transaction, edit.row) })) });
  }

  function selectNone(): void {
    state.setState({ selected: new Map() });
  }

  return {
    state,
    list,
    saving,
    order,
    selectNone,
    start: () =>
      stopAll(
        list.start(),
        // What is no longer listed must not be changed unseen.
        list.state.subscribe((now, before) => now.edition !== before.edition && selectNone()),
        navigation.protect(() => state.getState().edits.size > 0),
      ),
    setOrder: (name) => navigation.setParams({ order: name }),
    select(index, on, extend) {
      const [first, last] = extend ? [Math.min(anchor, index), Math.max(anchor, index)] : [index, index];
      anchor = index;
      const rows = [...list.state.getState().rows].filter(([place]) => place >= first && place <= last);
      setSelected(
        rows.map(([, row]) => row),
        on,
      );
    },
    selectAll: () => unpostedRows().then((rows) => setSelected(rows, true), session.notices.complain),
    change: (row, fields) => change([row], fields),
    changeSelected: (fields) => change(state.getState().selected.values(), fields),
    async save() {
      const sent = state.getState().edits;
      const changes = [...sent.values()].map(({ row: { transactionId, version, position }, ...fields }) => ({
        transactionId,
        version,
        position,
        ...fields,
      }));
      state.setState({ clashes: [] });
      const saved = await saving.run(async () => {
        await session.write(`Changed ${format.count(changes.length, 'item')}`, ledger.items.change({ changes }));
        await list.reload();
      });
      if (!saved) return findClashes().catch(session.notices.complain);
      const later = [...state.getState().edits].filter(([key, edit]) => sent.get(key) !== edit);
      state.setState({ ...untouched, edits: new Map(later) });
    },
    discard() {
      state.setState(untouched);
      saving.clear();
    },
    resolveClashes(keep) {
      const { clashes } = state.getState();
      const edits = new Map(state.getState().edits);
      for (const { edit } of clashes) edits.delete(itemKey(edit.row));
      for (const { edit, now } of keep === 'mine' ? clashes.filter(canKeepMine) : []) {
        const renewed = now && editOf(now, edit);
        if (renewed) edits.set(itemKey(renewed.row), renewed);
      }
      state.setState({ ...untouched, edits });
      saving.clear();
    },
  };
}
