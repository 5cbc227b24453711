import { createOverviewPresenter, reportOf } from '@lek/presenters';

import type { ReactElement } from 'react';
import { useStore } from 'zustand';
import { usePresenter, useSession, useToday } from '../app/session.ts';
import { Page } from '../parts/page.tsx';
import { Loaded } from '../parts/progress.tsx';
import { DueSummary } from '../recurring/due-panel.tsx';
import { ForecastChart } from '../recurring/forecast-chart.tsx';
import { SettleUpPanel } from '../settle/settle-up-panel.tsx';
import { IncomeAndSpendingChart } from '../summary/month-charts.tsx';
import { FirstSteps } from './first-steps.tsx';
import { MonthSpending } from './month-spending.tsx';
import { NetWorth } from './net-worth.tsx';
import classes from './overview.module.css';
import { PersonCards } from './person-cards.tsx';
import { UnpostedNote } from './unposted-note.tsx';

export default function OverviewScreen(): ReactElement {
  const presenter = usePresenter(createOverviewPresenter);
  const { state, format } = useSession();
  const today = useToday();
  const { family, balances } = useStore(state);
  const { income, expense, wash } = reportOf(balances, family, null);
  // Opening balances alone make no chart worth seeing.
  const blank = income.lines.length + expense.lines.length + Object.keys(wash).length === 0;
  return (
    <Page title="Overview" subtitle={format.dateWithWeekday(today)}>
      {family.participants.length > 1 && <PersonCards presenter={presenter} />}
      {blank ? (
        <FirstSteps />
      ) : (
        <Loaded query={presenter.year}>
          {(year) => (
            <div className={classes.panels}>
              <NetWorth year={year} />
              <div className={classes.column}>
                {family.participants.length > 1 && <SettleUpPanel />}
                <UnpostedNote presenter={presenter} />
              </div>
              <IncomeAndSpendingChart months={year.months} />
              <MonthSpending year={year} />
            </div>
          )}
        </Loaded>
      )}
      <div className={classes.panels}>
        <ForecastChart />
        <DueSummary />
      </div>
    </Page>
  );
}
