import type { Account } from '@lek/domain';
import { createForecast, FORECAST_DAYS, type Forecast } from '@lek/presenters';
import { LineChart } from '@mantine/charts';
import { Group, Text, UnstyledButton } from '@mantine/core';
import { IconAlertTriangle } from '@tabler/icons-react';
import { useState, type ReactElement } from 'react';
import { useFormat, usePresenter } from '../app/session.ts';
import { ChartFrame } from '../parts/chart-frame.tsx';
import { PALETTE } from '../parts/person.tsx';
import { Loaded } from '../parts/progress.tsx';
import classes from './recurring.module.css';

/** From the far end of the palette, which leaves a family's first colours to its people. */
function colourAt(index: number): string {
  return PALETTE[(index * 3 + 6) % PALETTE.length] ?? PALETTE[0];
}

function Chart({ forecast: { dates, accounts } }: { forecast: Forecast }): ReactElement {
  const format = useFormat();
  const [toggled, setToggled] = useState<ReadonlySet<number>>(new Set());
  // A mortgage would flatten every other line, so debts are drawn only when they are asked for or are all there is.
  const hasAssets = accounts.some(({ account }) => account.kind === 'asset');
  const isDrawn = ({ id, kind }: Account): boolean => (kind === 'asset' || !hasAssets) !== toggled.has(id);
  const toggle = ({ id }: Account): void =>
    setToggled(new Set(toggled.has(id) ? [...toggled].filter((other) => other !== id) : [...toggled, id]));
  const lines = accounts.flatMap(({ account }, index) =>
    isDrawn(account) ? [{ name: `a${account.id}`, label: account.name, color: colourAt(index) }] : [],
  );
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
        series={lines}
      />
      <Group justify="center" gap="2px 16px" mt="xs" fz="xs">
        {accounts.map(({ account }, index) => (
          <UnstyledButton
            key={account.id}
            className={classes.legend}
            aria-pressed={isDrawn(account)}
            onClick={() => toggle(account)}
          >
            <span style={{ background: colourAt(index) }} />
            <bdi className="lek-truncate">{account.name}</bdi>
          </UnstyledButton>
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
