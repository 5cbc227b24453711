import { lastDayOf, partOf, selectsByDateAlone, type Criteria, type Month, type Participant } from '@lek/domain';
import { flowsOf, inMonth, links, shareOf, type Address, type MonthReport } from '@lek/presenters';
import { AreaChart, BarChart } from '@mantine/charts';
import type { ReactElement, ReactNode } from 'react';
import { useFormat, usePersonId } from '../app/session.ts';
import { Amount } from '../parts/amount.tsx';
import { ChartFrame } from '../parts/chart-frame.tsx';
import { Legend, personPoints, personSeries, useMonthChart } from '../parts/month-chart.tsx';

const HEIGHT = 220;

interface Props {
  months: readonly MonthReport[];
  /** What the months were selected by, so that each opens the rows behind it. */
  criteria?: Criteria;
}

interface NetWorthProps extends Props {
  title: string;
  people: readonly Participant[];
  headline?: ReactNode;
}

export function NetWorthChart({ title, months, people, criteria = {}, headline }: NetWorthProps): ReactElement {
  const format = useFormat();
  const upTo = (month: Month): Address => {
    const { to = lastDayOf(month) } = inMonth(criteria, month).dates ?? {};
    const from = selectsByDateAlone(criteria) ? undefined : criteria.dates?.from;
    return links.summary({ ...criteria, dates: { from, to } });
  };
  const { look, opening } = useMonthChart(months, upTo);
  const columns = [...people, ...(people.length > 1 ? [{ id: null, name: 'Family' }] : [])];
  const figures = {
    columns: ['End of', ...columns.map(({ name }) => name)],
    rows: months
      .toReversed()
      .map(({ month, netWorth }) => [
        format.month(month),
        ...columns.map(({ id }) => <Amount key={id} value={shareOf(netWorth, id)} to={upTo(month)} />),
      ]),
  };
  // Stacked, one person's debts would hide inside another's band.
  const stackable = months.every(({ netWorth }) => people.every(({ id }) => partOf(netWorth, id) >= 0));
  // From the bottom up, or a child's thin band would be drawn over a parent's line.
  const latest = months.at(-1)?.netWorth ?? {};
  const smallestFirst = people.toSorted((left, right) => partOf(latest, left.id) - partOf(latest, right.id));
  // The axis reaches up to zero by itself only if something is above it.
  const inDebt = months.every(({ netWorth }) => people.every(({ id }) => partOf(netWorth, id) <= 0));
  const yAxisProps = { ...look.yAxisProps, ...(inDebt && { domain: ['auto', 0] as const }) };
  const height = headline ? HEIGHT - 36 : HEIGHT;
  const data = months.map(({ month, netWorth }) => ({
    month: format.shortMonth(month),
    ...personPoints(people, netWorth),
  }));

  return (
    <ChartFrame title={title} figures={figures}>
      {headline}
      {months.length === 1 ? (
        <BarChart
          {...look}
          yAxisProps={yAxisProps}
          h={height}
          data={data}
          series={personSeries(people)}
          maxBarWidth={56}
          barProps={{ radius: [3, 3, 0, 0] }}
          barChartProps={{ ...opening, barGap: 8, barSize: 56 }}
        />
      ) : (
        <AreaChart
          {...look}
          yAxisProps={yAxisProps}
          h={height}
          data={data}
          series={personSeries(smallestFirst)}
          type={stackable ? 'stacked' : 'default'}
          withGradient
          fillOpacity={stackable ? 0.45 : 0}
          curveType="monotone"
          strokeWidth={1.75}
          withDots={false}
          areaChartProps={opening}
        />
      )}
      <Legend series={personSeries(people)} />
    </ChartFrame>
  );
}

const FLOWS = [
  { name: 'income', label: 'Income', color: 'var(--lek-income)' },
  { name: 'spending', label: 'Spending', color: 'var(--lek-spending)' },
];

export function IncomeAndSpendingChart({ months, criteria = {} }: Props): ReactElement {
  const format = useFormat();
  const personId = usePersonId();
  const within = (month: Month): Address => links.summary(inMonth(criteria, month));
  const { look, opening } = useMonthChart(months, within);
  const rows = months.map(({ month, report }) => ({ month, ...flowsOf(report, personId) }));
  const figures = {
    columns: ['Month', 'Income', 'Spending', 'Left over'],
    rows: rows
      .toReversed()
      .map(({ month, income, spending, leftOver }) => [
        format.month(month),
        ...[income, spending, leftOver].map((value, column) => (
          <Amount key={column} value={value} to={within(month)} />
        )),
      ]),
  };
  return (
    <ChartFrame title="Income and spending" figures={figures}>
      <BarChart
        {...look}
        h={HEIGHT}
        data={rows.map((row) => ({ ...row, month: format.shortMonth(row.month) }))}
        series={FLOWS}
        maxBarWidth={28}
        barProps={{ radius: [3, 3, 0, 0] }}
        barChartProps={{ ...opening, barGap: 2, barCategoryGap: '22%' }}
      />
      <Legend series={FLOWS} />
    </ChartFrame>
  );
}
