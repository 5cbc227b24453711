import { lastDayOf, partOf } from '@lek/domain';
import { links, monthPeriod, type YearInBrief } from '@lek/presenters';
import { AreaChart, BarChart } from '@mantine/charts';
import { Group, Text } from '@mantine/core';
import type { ReactElement } from 'react';
import { useFamily, useFormat, usePersonId } from '../app/session.ts';
import { Amount } from '../parts/amount.tsx';
import { ChartFrame } from '../parts/chart-frame.tsx';
import { Legend, personPoints, personSeries, useMonthChart } from '../parts/month-chart.tsx';

export function NetWorthChart({ year }: { year: YearInBrief }): ReactElement {
  const { months, netWorth, growth } = year;
  const format = useFormat();
  const personId = usePersonId();
  const { look, opening } = useMonthChart(months, (month) => links.summary({ dates: { to: lastDayOf(month) } }));
  const people = useFamily().participants.filter(({ id }) =>
    personId === null ? months.some(({ netWorthBy }) => netWorthBy[id]) : id === personId,
  );
  const series = personSeries(people);
  const data = months.map(({ month, netWorthBy }) => ({
    month: format.shortMonth(month),
    ...personPoints(people, netWorthBy),
  }));
  // Stacked, one person's debts would hide inside another's band.
  const stackable = months.every(({ netWorthBy }) => people.every(({ id }) => partOf(netWorthBy, id) >= 0));
  const figures = {
    columns: ['End of', ...people.map(({ name }) => name), ...(people.length > 1 ? ['Family'] : [])],
    rows: months
      .toReversed()
      .map(({ month, netWorthBy, netWorth: total }) => [
        format.month(month),
        ...[...people.map(({ id }) => partOf(netWorthBy, id)), ...(people.length > 1 ? [total] : [])].map(
          (value, column) => (
            <Amount key={column} value={value} to={links.summary({ dates: { to: lastDayOf(month) } })} />
          ),
        ),
      ]),
  };
  const [first, second] = months;

  return (
    <ChartFrame title="Net worth" figures={figures}>
      <Group gap="2px 10px" align="baseline" mt={-10} mb="sm">
        <Text component="div" fz={26} fw={650} lts="-0.02em" lh={1.3}>
          <Amount value={netWorth} currency to={links.summary({ dates: { to: lastDayOf(year.thisMonth) } })} />
        </Text>
        {first && second && (
          <Text component="div" size="sm" c="dimmed">
            <Amount value={growth} flow to={links.summary({ dates: monthPeriod(second.month, year.thisMonth) })} />{' '}
            since {format.month(first.month)}
          </Text>
        )}
      </Group>
      <AreaChart
        {...look}
        h={190}
        data={data}
        series={series}
        type={stackable ? 'stacked' : 'default'}
        withGradient
        fillOpacity={0.45}
        curveType="monotone"
        strokeWidth={1.75}
        withDots={months.length === 1}
        areaChartProps={opening}
      />
      <Legend series={series} />
    </ChartFrame>
  );
}

const FLOWS = [
  { name: 'income', label: 'Income', color: 'var(--lek-income)' },
  { name: 'spending', label: 'Spending', color: 'var(--lek-spending)' },
];

export function FlowChart({ year: { months } }: { year: YearInBrief }): ReactElement {
  const format = useFormat();
  const { look, opening } = useMonthChart(months, (month) => links.summary({ dates: monthPeriod(month) }));
  const figures = {
    columns: ['Month', 'Income', 'Spending'],
    rows: months
      .toReversed()
      .map(({ month, income, spending }) => [
        format.month(month),
        ...[income, spending].map((value, column) => (
          <Amount key={column} value={value} to={links.summary({ dates: monthPeriod(month) })} />
        )),
      ]),
  };
  return (
    <ChartFrame title="Income and spending" figures={figures}>
      <BarChart
        {...look}
        h={220}
        data={months.map(({ month, income, spending }) => ({ month: format.shortMonth(month), income, spending }))}
        series={FLOWS}
        maxBarWidth={28}
        barProps={{ radius: [3, 3, 0, 0] }}
        barChartProps={{ ...opening, barGap: 2, barCategoryGap: '22%' }}
      />
      <Legend series={FLOWS} />
    </ChartFrame>
  );
}
