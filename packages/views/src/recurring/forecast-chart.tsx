import { createForecast, FORECAST_DAYS, type Forecast } from '@lek/presenters';
import { LineChart } from '@mantine/charts';
import { Group, Text } from '@mantine/core';
import { IconAlertTriangle } from '@tabler/icons-react';
import type { ReactElement } from 'react';
import { useFormat, usePresenter } from '../app/session.ts';
import { ChartFrame } from '../parts/chart-frame.tsx';
import { PALETTE } from '../parts/person.tsx';
import { Loaded } from '../parts/progress.tsx';

/** From the far end of the palette, which leaves a family's first colours to its people. */
function colourAt(index: number): string {
  return PALETTE[(index * 3 + 6) % PALETTE.length] ?? PALETTE[0];
}

function Chart({ forecast: { dates, accounts } }: { forecast: Forecast }): ReactElement {
  const format = useFormat();
  const changes = (day: number): boolean => accounts.some(({ balances }) => balances[day] !== balances[day - 1]);
  const figures = {
    columns: ['Date', ...accounts.map(({ account }) => account.name)],
    rows: dates.flatMap((date, day) =>
      changes(day) ? [[format.date(date), ...accounts.map(({ balances }) => format.point(balances[day] ?? 0))]] : [],
    ),
  };
  const data = dates.map((date, day) => ({
    date: format.date(date),
    ...Object.fromEntries(accounts.map(({ account, balances }) => [`a${account.id}`, balances[day]])),
  }));
  const short = accounts.flatMap(({ account, shortfall }) => (shortfall ? [{ account, ...shortfall }] : []));
  const marks = short.map(({ date }) => ({ x: format.date(date), color: 'var(--lek-bad)', strokeDasharray: '4 3' }));
  return (
    <ChartFrame title={`The next ${FORECAST_DAYS} days`} figures={figures}>
      <LineChart
        h={230}
        data={data}
        dataKey="date"
        curveType="stepAfter"
        withDots={false}
        strokeDasharray="0"
        gridColor="var(--lek-line)"
        valueFormatter={format.point}
        referenceLines={short.length > 0 ? [{ y: 0, color: 'var(--lek-bad)' }, ...marks] : []}
        yAxisProps={{ tickFormatter: format.axis, width: 'auto' }}
        xAxisProps={{ minTickGap: 48 }}
        series={accounts.map(({ account }, index) => ({
          name: `a${account.id}`,
          label: account.name,
          color: colourAt(index),
        }))}
      />
      <Group justify="center" gap="2px 16px" mt="xs" fz="xs">
        {accounts.map(({ account }, index) => (
          <Group key={account.id} gap={6} wrap="nowrap" maw={180}>
            <span style={{ flex: 'none', width: 14, height: 3, background: colourAt(index) }} />
            <bdi className="lek-truncate">{account.name}</bdi>
          </Group>
        ))}
      </Group>
      {short.map(({ account, date, balance }) => (
        <Text key={account.id} size="sm" mt="xs" c="var(--lek-bad)">
          <IconAlertTriangle size={15} style={{ verticalAlign: -2 }} /> <bdi>{account.name}</bdi> goes below zero on{' '}
          {format.date(date)}, to {format.amount(balance)}
        </Text>
      ))}
    </ChartFrame>
  );
}

export function ForecastChart(): ReactElement {
  const forecast = usePresenter(createForecast);
  return <Loaded query={forecast}>{(loaded) => loaded.accounts.length > 0 && <Chart forecast={loaded} />}</Loaded>;
}
