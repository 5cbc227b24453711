import { createSummaryPresenter, criteriaWords, links, nameIn, SUMMARY_VIEWS } from '@lek/presenters';
import type { SummaryData, SummaryPresenter, SummaryView } from '@lek/presenters';
import { Button, Tabs } from '@mantine/core';
import { IconChartBar, IconPrinter } from '@tabler/icons-react';
import { lazy, Suspense, type ReactElement } from 'react';
import { useFamily, useFormat, usePersonId, usePresenter } from '../app/session.ts';
import { CriteriaBar, useCriteria } from '../criteria/criteria-bar.tsx';
import { Empty } from '../parts/empty.tsx';
import { LinkButton } from '../parts/link.tsx';
import { Page, Panel } from '../parts/page.tsx';
import { Loaded } from '../parts/progress.tsx';
import { MonthsTable } from './months-table.tsx';
import { TotalsTable } from './totals-table.tsx';

const SummaryCharts = lazy(() => import('./summary-charts.tsx'));

const VIEW_TITLES: Record<SummaryView, string> = { totals: 'Totals', charts: 'Charts', months: 'Month by month' };

function Figures({
  presenter,
  view,
  data,
}: {
  presenter: SummaryPresenter;
  view: SummaryView;
  data: SummaryData;
}): ReactElement {
  const { accounts, income, expense, equity } = data.report;
  if ([accounts, income, expense, equity].every(({ lines }) => lines.length === 0)) {
    const add = <LinkButton to={links.newTransaction()}>Enter a receipt</LinkButton>;
    return (
      <Panel>
        <Empty icon={IconChartBar} title="Nothing to add up" action={add}>
          No transaction falls in this selection. Widen it above, or enter one.
        </Empty>
      </Panel>
    );
  }
  if (view === 'totals') return <TotalsTable data={data} />;
  const Monthly = view === 'charts' ? SummaryCharts : MonthsTable;
  return (
    <Suspense>
      <Loaded query={presenter.months}>
        {(months) => months.length > 0 && <Monthly data={data} months={months} />}
      </Loaded>
    </Suspense>
  );
}

export default function SummaryScreen(): ReactElement {
  const presenter = usePresenter(createSummaryPresenter);
  const criteria = useCriteria();
  const family = useFamily();
  const personId = usePersonId();
  const view = presenter.view();
  const words = criteriaWords({ ...criteria, dates: criteria.dates ?? {} }, family, useFormat()).map(
    (part) => part.words,
  );
  const subtitle = [
    ...words,
    ...(personId ? [`${nameIn(family.participants, personId)}’s share`] : []),
    family.currency,
  ].join(' · ');
  const actions = (
    <Button variant="default" leftSection={<IconPrinter size={16} />} onClick={() => print()}>
      Print
    </Button>
  );

  return (
    <Page title="Summary" subtitle={subtitle} actions={actions}>
      <CriteriaBar criteria={criteria} />
      <Tabs value={view} onChange={(name) => presenter.setView(SUMMARY_VIEWS.find((known) => known === name) ?? view)}>
        <Tabs.List mb={14} data-screen-only>
          {SUMMARY_VIEWS.map((name) => (
            <Tabs.Tab key={name} value={name}>
              {VIEW_TITLES[name]}
            </Tabs.Tab>
          ))}
        </Tabs.List>
        <Tabs.Panel value={view} style={{ display: 'grid', gap: 10, gridTemplateColumns: 'minmax(0, 1fr)' }}>
          <Loaded query={presenter.totals}>
            {(data) => <Figures presenter={presenter} view={view} data={data} />}
          </Loaded>
        </Tabs.Panel>
      </Tabs>
    </Page>
  );
}
