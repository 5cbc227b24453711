import type { Inputs } from '@lek/contract';
import { addMonths, firstDayOf, isMonth, lastDayOf, monthOf, monthsBetween, newQueue, yearMonth } from '@lek/domain';
import type { CategoryId, LocalDate, Money, Month, ParticipantId } from '@lek/domain';
import { createStore } from 'zustand/vanilla';
import type { Address } from '../address/address.ts';
import { links } from '../address/links.ts';
import { problemFrom } from '../forms/problems.ts';
import { createQuery, type Query } from '../loading/query.ts';
import { stopAll, type Presenter, type Readable } from '../presenter.ts';
import { onNewDay } from '../session/new-day.ts';
import { FAMILY_KINDS, type Session } from '../session/session.ts';
import { budgetGroups, spoken, type BudgetGroup, type BudgetRow } from './budget-rows.ts';

type BudgetEdit = Inputs['budgets']['set']['budgets'][number];

export interface BudgetPeriod {
  readonly span: 'month' | 'year';
  readonly from: Month;
  readonly to: Month;
  readonly participantId: ParticipantId | null;
}

export interface BudgetSheet extends BudgetPeriod {
  readonly groups: readonly BudgetGroup[];
}

interface Typed {
  readonly text: string;
  readonly problem?: string;
  /** The row as it was when typing began, so that someone else's change in between is noticed. */
  readonly over?: BudgetRow;
}

export interface BudgetsState {
  /** Amounts that have been typed and are not saved yet. */
  readonly typed: ReadonlyMap<CategoryId, Typed>;
  /** Null until they are asked for. */
  readonly proposals: ReadonlyMap<CategoryId, Money> | null;
}

export interface BudgetsPresenter extends Presenter {
  readonly state: Readable<BudgetsState>;
  readonly sheet: Query<BudgetSheet>;
  period(): BudgetPeriod;
  show(span: BudgetPeriod['span'], month?: Month): void;
  /** Goes on, or back, by as long as is shown. */
  step(by: 1 | -1): void;
  /** The rows behind an actual. */
  linkTo(categoryId: CategoryId, months: Pick<BudgetPeriod, 'from' | 'to'>): Address;
  type(row: BudgetRow, text: string): void;
  /** Saves what was typed, from the month shown on. An empty amount ends the budget. */
  commit(row: BudgetRow): Promise<void>;
  discard(row: BudgetRow): void;
  setCarryOver(row: BudgetRow, carryOver: boolean): Promise<void>;
  propose(): Promise<void>;
  /** One proposal or, as one step, those for every category that has no budget. */
  accept(only?: CategoryId): Promise<void>;
  dismissProposals(): void;
}

export function createBudgetsPresenter(session: Session): BudgetsPresenter {
  const { ledger, navigation, notices, format } = session;
  const state = createStore<BudgetsState>(() => ({ typed: new Map(), proposals: null }));
  const queue = newQueue();

  function chosenMonth(): Month {
    const { month = '' } = navigation.address().params ?? {};
    return isMonth(month) ? month : monthOf(session.today());
  }

  function period(): BudgetPeriod {
    const [month, participantId] = [chosenMonth(), session.state.getState().personId];
    if (navigation.address().params?.span !== 'year') return { span: 'month', from: month, to: month, participantId };
    const from = yearMonth(`${month.slice(0, 4)}-01`);
    return { span: 'year', from, to: addMonths(from, 11), participantId };
  }

  /** An amount belongs to the month that it is being typed for, even if that ends meanwhile. */
  function stayWhileTyping(today: LocalDate, before: LocalDate): void {
    if (monthOf(today) === monthOf(before) || isMonth(navigation.address().params?.month ?? '')) return;
    if (state.getState().typed.size > 0) navigation.setParams({ month: monthOf(before) });
  }

  let loadedFor = '';
  const sheet = createQuery(session, {
    kinds: ['budget', 'transaction', ...FAMILY_KINDS],
    input: period,
    async load(shown, options): Promise<BudgetSheet> {
      if (loadedFor !== JSON.stringify(shown)) state.setState({ typed: new Map(), proposals: null });
      loadedFor = JSON.stringify(shown);
      const lines = await ledger.budgets.report(shown, options);
      const months = monthsBetween(shown.from, shown.to);
      return { ...shown, groups: budgetGroups(lines, months, session.state.getState().family, format.compare) };
    },
  });
  const rows = (): BudgetRow[] => sheet.state.getState().data?.groups.flatMap((group) => group.rows) ?? [];
  const latest = (row: BudgetRow): BudgetRow => rows().find(({ category }) => category.id === row.category.id) ?? row;

  function setTyped({ category }: BudgetRow, typed: Typed | undefined): void {
    const all = new Map(state.getState().typed);
    if (typed) all.set(category.id, typed);
    else all.delete(category.id);
    state.setState({ typed: all });
  }

  function editOf(
    { category, current }: BudgetRow,
    amount: Money | null,
    { from, participantId }: BudgetPeriod,
  ): BudgetEdit {
    return {
      categoryId: category.id,
      participantId,
      from,
      amount: amount === null ? null : spoken(amount, category),
      carryOver: current?.carryOver,
      replaces: current?.from === from ? { id: current.id, version: current.version } : undefined,
    };
  }

  const shownPeriod = (): BudgetPeriod => sheet.state.getState().data ?? period();

  async function save(label: string, budgets: BudgetEdit[]): Promise<void> {
    await session.write(label, ledger.budgets.set({ budgets })).finally(() => sheet.reload());
  }

  async function commit(row: BudgetRow, typed: Typed, shown: BudgetPeriod): Promise<void> {
    const { value = null, problem } = session.typing.amount(typed.text);
    if (problem) return setTyped(row, { ...typed, problem });
    const over = typed.over ?? latest(row);
    const label = `${value === null ? 'Ended' : 'Set'} the budget for ${row.category.name} from ${format.month(shown.from)} on`;
    const stillShown = (): boolean => state.getState().typed.get(row.category.id) === typed;
    try {
      if (value !== over.planned) await save(label, [editOf(over, value, shown)]);
      if (stillShown()) setTyped(row, undefined);
    } catch (error) {
      if (stillShown()) setTyped(row, { text: typed.text, problem: problemFrom(error).message });
      else notices.complain(error);
    }
  }

  const inTurn = (work: () => Promise<void>): Promise<void> => queue(work).catch(notices.complain);
  const committed = new WeakSet<Typed>();

  return {
    state,
    sheet,
    period,
    start: () => stopAll(onNewDay(session, stayWhileTyping), sheet.start()),
    show: (span, month = chosenMonth()) => navigation.setParams({ month, span: span === 'year' ? span : undefined }),
    step: (by) => navigation.setParams({ month: addMonths(chosenMonth(), period().span === 'year' ? 12 * by : by) }),
    linkTo: (categoryId, { from, to }) =>
      links.transactions({
        categoryId,
        participantId: period().participantId ?? undefined,
        dates: { from: firstDayOf(from), to: lastDayOf(to) },
      }),
    type(row, text) {
      const earlier = state.getState().typed.get(row.category.id);
      // While an earlier amount is being saved the row is about to change, and by the user's own doing.
      setTyped(row, { text, over: earlier ? (committed.has(earlier) ? undefined : earlier.over) : row });
    },
    commit(row) {
      const [typed, shown] = [state.getState().typed.get(row.category.id), shownPeriod()];
      if (!typed || committed.has(typed)) return queue(() => {});
      committed.add(typed);
      return inTurn(() => commit(row, typed, shown));
    },
    discard: (row) => setTyped(row, undefined),
    setCarryOver: (row, carryOver) =>
      inTurn(() => {
        const label = `${row.category.name} ${carryOver ? 'now carries' : 'no longer carries'} over`;
        return save(label, [{ ...editOf(latest(row), latest(row).planned, shownPeriod()), carryOver }]);
      }),
    propose: () =>
      inTurn(async () => {
        const { from: month, participantId } = period();
        const averages = new Map(
          (await ledger.budgets.propose({ month, participantId })).map((each) => [each.categoryId, each.amount]),
        );
        const proposals = rows().flatMap(({ category, planned }) => {
          const average = averages.get(category.id);
          return average && spoken(average, category) !== planned
            ? [[category.id, spoken(average, category)] as const]
            : [];
        });
        if (proposals.length === 0) notices.tell('The twelve months before give nothing new to propose');
        state.setState({ proposals: proposals.length > 0 ? new Map(proposals) : null });
      }),
    accept: (only) =>
      inTurn(async () => {
        const proposals = new Map(state.getState().proposals);
        const taken = rows().filter(
          ({ category: { id }, planned }) => proposals.has(id) && (only ? id === only : planned === null),
        );
        await save(
          `Set ${format.count(taken.length, 'budget')}`,
          taken.map((row) => editOf(row, proposals.get(row.category.id) ?? null, shownPeriod())),
        );
        if (only) proposals.delete(only);
        state.setState({ proposals: only && proposals.size > 0 ? proposals : null });
      }),
    dismissProposals: () => state.setState({ proposals: null }),
  };
}
