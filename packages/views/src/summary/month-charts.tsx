import { negate, type Participant } from '@lek/domain';
import { shareOf, type MonthReport } from '@lek/presenters';
import { BarChart, LineChart } from '@mantine/charts';
import { Group } from '@mantine/core';
import type { ReactElement } from 'react';
import { useFormat, usePersonId } from '../app/session.ts';
import { ChartFrame } from '../parts/chart-frame.tsx';
import { colourOf, PersonChip } from '../parts/person.tsx';

const HEIGHT = 230;
const MOST_DOTS = 13;

interface NetWorthProps {
  title: string;
  months: readonly Pick<MonthReport, 'month' | 'netWorth'>[];
  people: readonly Participant[];
}

export function NetWorthChart({ title, months, people }: NetWorthProps): ReactElement {
  const format = useFormat();
  const figures = {
    columns: ['End of', ...people.map(({ name }) => name)],
    rows: months.map(({ month, netWorth }) => [format.month(month), ...people.map(({ id }) => format.amount(shareOf(netWorth, id)))]),
  };
  // Series are named by id, because the chart would read the dots in a person's name as a path.
  const data = months.map(({ month, netWorth }) => ({ month: format.shortMonth(month), ...Object.fromEntries(people.map(({ id }) => [`p${id}`, shareOf(netWorth, id)])) }));
  return (
    <ChartFrame title={title} figures={figures}>
      <LineChart h={HEIGHT} data={data} dataKey="month" curveType="linear" withDots={months.length <= MOST_DOTS} dotProps={{ r: 2.5 }} strokeDasharray="0" gridColor="var(--lek-line)" valueFormatter={format.point} yAxisProps={{ tickFormatter: format.axis, width: 'auto' }} xAxisProps={{ padding: { left: 12, right: 20 }, minTickGap: 24 }} series={people.map((person) => ({ name: `p${person.id}`, label: person.name, color: colourOf(person) }))} />
      <Group justify="center" gap="2px 16px" mt="xs" fz="xs">
        {people.map(({ id }) => (
          <PersonChip key={id} id={id} maxWidth={140} />
        ))}
      </Group>
    </ChartFrame>
  );
}

export function IncomeAndSpendingChart({ months }: { months: readonly MonthReport[] }): ReactElement {
  const format = useFormat();
  const personId = usePersonId();
  const rows = months.map(({ month, report }) => ({ month, income: shareOf(report.income.by, personId), spending: negate(shareOf(report.expense.by, personId)), left: shareOf(report.leftOver, personId) }));
  const figures = {
    columns: ['Month', 'Income', 'Spending', 'Left over'],
    rows: rows.map(({ month, income, spending, left }) => [format.month(month), ...[income, spending, left].map(format.amount)]),
  };
  return (
    <ChartFrame title="Income and spending" figures={figures}>
      <BarChart h={HEIGHT + 28} data={rows.map((row) => ({ ...row, month: format.shortMonth(row.month) }))} dataKey="month" withLegend legendProps={{ verticalAlign: 'bottom' }} styles={{ legend: { justifyContent: 'center' } }} maxBarWidth={28} barProps={{ radius: [3, 3, 0, 0] }} strokeDasharray="0" gridColor="var(--lek-line)" valueFormatter={format.point} yAxisProps={{ tickFormatter: format.axis, width: 'auto' }} xAxisProps={{ minTickGap: 24 }} series={[{ name: 'income', label: 'Income', color: 'var(--lek-income)' }, { name: 'spending', label: 'Spending', color: 'var(--lek-spending)' }]} />
    </ChartFrame>
  );
}
