import { createOverviewPresenter, hashOf, links } from '@lek/presenters';
import { Button } from '@mantine/core';
import { IconReceipt, IconUsers } from '@tabler/icons-react';
import type { ReactElement } from 'react';
import { useStore } from 'zustand';
import { useFamily, usePresenter, useSession } from '../app/session.ts';
import { Empty } from '../parts/empty.tsx';
import { Page, Panel } from '../parts/page.tsx';
import { Loaded } from '../parts/progress.tsx';
import { DueSummary } from '../recurring/due-panel.tsx';
import { ForecastChart } from '../recurring/forecast-chart.tsx';
import { SettleUpPanel } from '../settle/settle-up-panel.tsx';
import { IncomeAndSpendingChart } from '../summary/month-charts.tsx';
import { MonthSpending } from './month-spending.tsx';
import { NetWorth } from './net-worth.tsx';
import classes from './overview.module.css';
import { PersonCards } from './person-cards.tsx';
import { UnpostedNote } from './unposted-note.tsx';

function FirstSteps(): ReactElement {
  const { participants, accounts } = useFamily();
  if (accounts.length > 0) {
    const action = (
      <Button component="a" href={hashOf(links.newTransaction())}>
        Enter a receipt
      </Button>
    );
    return (
      <Empty icon={IconReceipt} title="Nothing is recorded yet" action={action}>
        Enter what you spend and earn, and this page will show what each of you has and owes.
      </Empty>
    );
  }
  const tab = participants.length === 0 ? 'people' : 'accounts';
  const action = (
    <Button component="a" href={hashOf({ screen: 'family', params: { tab } })}>
      Add {tab}
    </Button>
  );
  return (
    <Empty icon={IconUsers} title="Set up your family" action={action}>
      Say who is in it, and which wallets, bank accounts and cards they own.
    </Empty>
  );
}

export default function OverviewScreen(): ReactElement {
  const presenter = usePresenter(createOverviewPresenter);
  const { state, format, today } = useSession();
  const { family, balances } = useStore(state);
  const blank = balances.accounts.length === 0 && balances.categories.length === 0;
  return (
    <Page title="Overview" subtitle={format.dateWithWeekday(today())}>
      {family.participants.length > 1 && <PersonCards presenter={presenter} />}
      {blank ? (
        <Panel>
          <FirstSteps />
        </Panel>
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
