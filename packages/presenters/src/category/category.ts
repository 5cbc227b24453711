import type { ItemRow, Outputs } from '@lek/contract';
import { addMonths, datesOf, firstDayOf, lastDayOf, monthOf, monthsBetween, subtract } from '@lek/domain';
import type { ByParticipant, CategoryId, Criteria, LocalDate, Money, Month, Participant, Summary } from '@lek/domain';
import { lastMonths, type Period } from '../address/periods.ts';
import { createItemPager, forShownPerson } from '../items/item-pager.ts';
import type { Pager } from '../loading/pager.ts';
import { createQuery, type Query } from '../loading/query.ts';
import { stopAll, type Presenter } from '../presenter.ts';
import { FAMILY_KINDS, type Session } from '../session/session.ts';
import { shareOf } from '../session/shares.ts';
import { MAX_CHART_MONTHS } from '../summary/months.ts';

const TREND_MONTHS = 12;

export interface CategoryTotals {
  /** The columns: those with a part in the period or the trend, or the one person being shown. */
  readonly people: readonly Participant[];
  /** Signed like the items, which they are the sum of. */
  readonly by: ByParticipant;
  readonly total: Money;
  /** Spending is turned positive, so that more of it is a taller bar. */
  readonly trend: readonly { readonly month: Month; readonly by: ByParticipant; readonly total: Money }[];
}

export interface CategoryPresenter extends Presenter {
  readonly items: Pager<ItemRow>;
  readonly totals: Query<CategoryTotals>;
}

export function lastYearOf(today: LocalDate): Criteria {
  return { dates: lastMonths(TREND_MONTHS, today) };
}

/** The period's whole months, and enough before a short period to show a trend. */
function trendPeriod({ from, to }: Period, today: LocalDate): Period {
  const last = monthOf(to ?? today);
  const yearBefore = last < '1001' ? last : addMonths(last, 1 - TREND_MONTHS);
  return {
    from: from && firstDayOf(monthOf(from) < yearBefore ? monthOf(from) : yearBefore),
    to: to && lastDayOf(last),
  };
}

/** From the first month that has anything to the period's end, but not into an empty future. */
function trendMonths(monthly: Outputs['reports']['monthly'], { to }: Period, today: LocalDate): Month[] {
  const [first, last] = [monthly[0]?.month, monthly.at(-1)?.month];
  if (!first || !last) return [];
  const end = monthOf(to && to < today ? to : today);
  return monthsBetween(first, last > end ? last : end).slice(-MAX_CHART_MONTHS);
}

export function createCategoryPresenter(session: Session, categoryId: CategoryId): CategoryPresenter {
  const { ledger, navigation, today } = session;
  // The category stays out of the criteria for totals, so that dates alone are answered from the kept ones.
  const asked = (): Criteria => ({ ...navigation.criteria(lastYearOf(today())), categoryId: undefined });
  const ownIn = (summary: Summary | undefined): ByParticipant =>
    summary?.categories.find(({ id }) => id === categoryId)?.by ?? {};

  const items = createItemPager(session, () => ({
    criteria: { ...forShownPerson(asked(), session), categoryId },
    order: 'newest',
  }));

  const totals = createQuery(session, {
    kinds: ['transaction', 'post', ...FAMILY_KINDS],
    input: () => ({ criteria: asked(), personId: session.state.getState().personId }),
    async load({ criteria, personId }, options): Promise<CategoryTotals> {
      const dates = trendPeriod(datesOf(criteria), today());
      const [summary, monthly] = await Promise.all([
        ledger.reports.summary({ criteria }, options),
        ledger.reports.monthly({ criteria: { ...criteria, dates, before: undefined } }, options),
      ]);
      const { categories, participants } = session.state.getState().family;
      const isSpending = categories.some(({ id, kind }) => id === categoryId && kind === 'expense');
      const trend = trendMonths(monthly, dates, today()).map((month) => {
        const own = ownIn(monthly.find((candidate) => candidate.month === month));
        const by = isSpending ? subtract({}, own) : own;
        return { month, by, total: shareOf(by, personId) };
      });
      const by = ownIn(summary);
      const people = participants.filter(({ id }) =>
        personId ? id === personId : by[id] || trend.some((point) => point.by[id]),
      );
      return { people, by, total: shareOf(by, personId), trend };
    },
  });

  return { items, totals, start: () => stopAll(items.start(), totals.start()) };
}
