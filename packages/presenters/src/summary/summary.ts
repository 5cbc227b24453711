import { datesOf, selectsByDateAlone, type Criteria, type ParticipantId } from '@lek/domain';
import { createQuery, type Query } from '../loading/query.ts';
import { stopAll, type Presenter } from '../presenter.ts';
import { FAMILY_KINDS, type Session } from '../session/session.ts';
import { monthReports, type MonthReport } from './months.ts';
import { reportOf, type Report } from './report.ts';

export const SUMMARY_VIEWS = ['totals', 'charts', 'months'] as const;
export type SummaryView = (typeof SUMMARY_VIEWS)[number];

export interface SummaryData {
  readonly criteria: Criteria;
  readonly report: Report;
  /** Whether the figures run from the ledger's start, and so are balances rather than changes. */
  readonly areBalances: boolean;
}

export interface SummaryPresenter extends Presenter {
  readonly totals: Query<SummaryData>;
  /** Empty while only the totals are shown. */
  readonly months: Query<readonly MonthReport[]>;
  view(): SummaryView;
  setView(view: SummaryView): void;
}

export function createSummaryPresenter(session: Session): SummaryPresenter {
  const { ledger, navigation } = session;
  const kinds = ['transaction', 'post', ...FAMILY_KINDS] as const;
  const view = (): SummaryView => SUMMARY_VIEWS.find((name) => name === navigation.address().params?.view) ?? 'totals';
  const asked = (): { criteria: Criteria; personId: ParticipantId | null } => ({
    criteria: navigation.criteria(),
    personId: session.state.getState().personId,
  });

  const totals = createQuery(session, {
    kinds,
    input: asked,
    async load({ criteria, personId }, options) {
      const summary = await ledger.reports.summary({ criteria }, options);
      const areBalances = selectsByDateAlone(criteria) && !criteria.dates?.from;
      return { criteria, areBalances, report: reportOf(summary, session.state.getState().family, personId) };
    },
  });

  const months = createQuery(session, {
    kinds,
    input: () => ({ ...asked(), shown: view() !== 'totals' }),
    async load({ criteria, personId, shown }, options) {
      if (!shown) return [];
      const before = selectsByDateAlone(criteria) ? datesOf(criteria).from : undefined;
      const [monthly, opening] = await Promise.all([
        ledger.reports.monthly({ criteria }, options),
        before && ledger.reports.summary({ criteria: { before } }, options),
      ]);
      return monthReports(monthly, opening?.netWorth ?? {}, session.state.getState().family, personId);
    },
  });

  return {
    totals,
    months,
    view,
    setView: (name) => navigation.setParams({ view: name }),
    start: () => stopAll(totals.start(), months.start()),
  };
}
