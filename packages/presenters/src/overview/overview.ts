import { addMonths, firstDayOf, lastDayOf, minus, monthOf, monthsBetween, ZERO } from '@lek/domain';
import type { Money, Month, Post } from '@lek/domain';
import { createQuery, type Query } from '../loading/query.ts';
import { stopAll, type Presenter } from '../presenter.ts';
import type { Session } from '../session/session.ts';
import { shareOf } from '../session/shares.ts';
import { figuresByMonth, largestSpending, type CategorySpending, type MonthFigures } from './figures.ts';

const MONTHS_SHOWN = 12;

export interface YearInBrief {
  /** Up to this one, without those before the ledger began. */
  readonly months: readonly MonthFigures[];
  readonly netWorth: Money;
  /** Since the end of the first month shown. */
  readonly growth: Money;
  readonly thisMonth: Month;
  readonly spent: Money;
  readonly categories: readonly CategorySpending[];
}

export interface Unposted {
  readonly count: number;
  readonly lastPost: Post | undefined;
}

export interface OverviewPresenter extends Presenter {
  readonly year: Query<YearInBrief>;
  readonly unposted: Query<Unposted>;
}

export function createOverviewPresenter(session: Session): OverviewPresenter {
  const { ledger, state } = session;

  const year = createQuery(session, {
    kinds: ['transaction', 'category'],
    input: () => ({ thisMonth: monthOf(session.today()), personId: state.getState().personId }),
    async load({ thisMonth, personId }, options): Promise<YearInBrief> {
      const earliest = addMonths(thisMonth, 1 - MONTHS_SHOWN);
      const dates = { from: firstDayOf(earliest), to: lastDayOf(thisMonth) };
      const [opening, monthly] = await Promise.all([
        ledger.reports.summary({ criteria: { before: dates.from } }, options),
        ledger.reports.monthly({ criteria: { dates } }, options),
      ]);
      const { family } = state.getState();
      const begun = opening.accounts.length + opening.categories.length > 0;
      const first = begun ? earliest : (monthly[0]?.month ?? thisMonth);
      const months = figuresByMonth(monthsBetween(first, thisMonth), { opening, monthly }, family, personId);
      const netWorth = shareOf(months.at(-1)?.netWorthBy ?? {}, personId);
      const current = monthly.find(({ month }) => month === thisMonth);
      return {
        months,
        netWorth,
        growth: minus(netWorth, months[0]?.netWorth ?? ZERO),
        thisMonth,
        spent: months.at(-1)?.spending ?? ZERO,
        categories: largestSpending(current, family, personId),
      };
    },
  });

  const unposted = createQuery(session, {
    kinds: ['transaction', 'post'],
    input: () => state.getState().personId ?? undefined,
    async load(participantId, options): Promise<Unposted> {
      const [{ count }, { posts }] = await Promise.all([
        ledger.transactions.count({ criteria: { posts: { kind: 'unposted' }, participantId } }, options),
        ledger.posts.list({ limit: 1 }, options),
      ]);
      return { count, lastPost: posts[0] };
    },
  });

  return { year, unposted, start: () => stopAll(year.start(), unposted.start()) };
}
