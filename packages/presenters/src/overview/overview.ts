import { addMonths, compareText, firstDayOf, lastDayOf, minus, monthOf } from '@lek/domain';
import type { Money, Month, Participant, Post, Transaction } from '@lek/domain';
import { createQuery, type Query } from '../loading/query.ts';
import { stopAll, type Presenter } from '../presenter.ts';
import { FAMILY_KINDS, type Session } from '../session/session.ts';
import { shareOf } from '../session/shares.ts';
import { EMPTY_SUMMARY, monthReports, type MonthReport } from '../summary/months.ts';
import { reportOf } from '../summary/report.ts';
import { UNPOSTED } from '../transactions/transactions.ts';
import { flowsOf, largestSpending, type CategorySpending } from './figures.ts';

const MONTHS_SHOWN = 12;
const UNPOSTED_SHOWN = 3;

export interface YearInBrief {
  /** Up to this one, without those before the ledger began. */
  readonly months: readonly MonthReport[];
  readonly people: readonly Participant[];
  readonly netWorth: Money;
  /** Since the end of the first month shown. */
  readonly growth: Money;
  readonly thisMonth: Month;
  readonly spent: Money;
  readonly categories: readonly CategorySpending[];
}

export interface Unposted {
  readonly count: number;
  readonly latest: readonly Transaction[];
  readonly lastPost: Post | undefined;
}

export interface OverviewPresenter extends Presenter {
  readonly year: Query<YearInBrief>;
  readonly unposted: Query<Unposted>;
}

export function createOverviewPresenter(session: Session): OverviewPresenter {
  const { ledger, state } = session;

  const year = createQuery(session, {
    kinds: ['transaction', ...FAMILY_KINDS],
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
      const current = monthly.find(({ month }) => month === thisMonth) ?? EMPTY_SUMMARY;
      const ends = [...(begun ? [earliest] : []), thisMonth].filter(
        (end) => !monthly.some(({ month }) => month === end),
      );
      const padded = [...monthly, ...ends.map((month) => ({ ...EMPTY_SUMMARY, month }))];
      const inOrder = padded.toSorted((left, right) => compareText(left.month, right.month));
      const months = monthReports(inOrder, opening.netWorth, family, personId);
      const netWorthAt = (index: number): Money => shareOf(months.at(index)?.netWorth ?? {}, personId);
      const report = reportOf(current, family, personId);
      return {
        months,
        people: family.participants.filter(({ id }) =>
          personId ? id === personId : months.some(({ netWorth }) => netWorth[id]),
        ),
        netWorth: netWorthAt(-1),
        growth: minus(netWorthAt(-1), netWorthAt(0)),
        thisMonth,
        spent: flowsOf(report, personId).spending,
        categories: largestSpending(report, personId),
      };
    },
  });

  const unposted = createQuery(session, {
    kinds: ['transaction', 'post'],
    input: () => state.getState().personId ?? undefined,
    async load(participantId, options): Promise<Unposted> {
      const criteria = { ...UNPOSTED, participantId };
      const [{ count }, { transactions }, { posts }] = await Promise.all([
        ledger.transactions.count({ criteria }, options),
        ledger.transactions.list({ criteria, limit: UNPOSTED_SHOWN }, options),
        ledger.posts.list({ limit: 1 }, options),
      ]);
      return { count, latest: transactions, lastPost: posts[0] };
    },
  });

  return { year, unposted, start: () => stopAll(year.start(), unposted.start()) };
}
