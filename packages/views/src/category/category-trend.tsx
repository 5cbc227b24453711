import { partOf, type Category, type Criteria, type Month } from '@lek/domain';
import { links, monthPeriod, type Address, type CategoryTotals } from '@lek/presenters';
import { BarChart } from '@mantine/charts';
import { Box } from '@mantine/core';
import type { ReactElement } from 'react';
import { useFormat } from '../app/session.ts';
import { Amount } from '../parts/amount.tsx';
import { ChartFrame } from '../parts/chart-frame.tsx';
import { personPoints, personSeries, useMonthChart } from '../parts/month-chart.tsx';

const TITLES = { expense: 'Spent each month', income: 'Received each month', equity: 'Each month' };

interface Props {
  category: Category;
  criteria: Criteria;
  totals: CategoryTotals;
}

export function CategoryTrend({ category, criteria, totals: { people, trend } }: Props): ReactElement | null {
  const format = useFormat();
  const monthLink = (month: Month): Address =>
    links.category(category.id, { ...criteria, before: undefined, dates: monthPeriod(month) });
  const { look, opening } = useMonthChart(trend, monthLink);
  if (people.length === 0 || trend.length === 0) return null;
  const figures = {
    columns: ['Month', 'Total', ...people.map(({ name }) => name)],
    rows: trend
      .toReversed()
      .map(({ month, by, total }) => [
        format.month(month),
        ...[total, ...people.map(({ id }) => partOf(by, id))].map((value, column) => (
          <Amount key={column} value={value} to={monthLink(month)} />
        )),
      ]),
  };
  return (
    <Box flex="none">
      <ChartFrame title={TITLES[category.kind]} figures={figures}>
        <BarChart
          {...look}
          h="clamp(90px, 17dvh, 170px)"
          type="stacked"
          maxBarWidth={36}
          data={trend.map(({ month, by }) => ({ month: format.shortMonth(month), ...personPoints(people, by) }))}
          series={personSeries(people)}
          barChartProps={{ ...opening, stackOffset: 'sign' }}
        />
      </ChartFrame>
    </Box>
  );
}
