import { partOf, type ByParticipant, type Money, type Month, type Participant } from '@lek/domain';
import type { Address } from '@lek/presenters';
import { ColorSwatch, Group } from '@mantine/core';
import type { CSSProperties, ReactElement } from 'react';
import type { MouseHandlerDataParam } from 'recharts';
import { useSession } from '../app/session.ts';
import { colourOf } from './person.tsx';

interface Series {
  name: string;
  label: string;
  color: string;
}

interface MonthChart {
  /** For the Mantine chart, whose points name their month in `month`. */
  readonly look: {
    dataKey: string;
    tickLine: 'none';
    strokeDasharray: number;
    gridColor: string;
    valueFormatter(units: number): string;
    pl: number;
    xAxisProps: { minTickGap: number; interval: 'equidistantPreserveEnd' };
    yAxisProps: { width: 'auto'; tickFormatter(units: number): string };
  };
  /** For the Recharts chart inside it: a click opens the month. */
  readonly opening: {
    style: CSSProperties;
    margin: { top: number; right: number };
    onClick(click: MouseHandlerDataParam): void;
  };
}

export function useMonthChart(points: readonly { month: Month }[], addressOf: (month: Month) => Address): MonthChart {
  const { format, navigation } = useSession();
  return {
    look: {
      dataKey: 'month',
      tickLine: 'none',
      strokeDasharray: 0,
      gridColor: 'var(--lek-line)',
      valueFormatter: format.point,
      pl: 8,
      xAxisProps: { minTickGap: 12, interval: 'equidistantPreserveEnd' },
      yAxisProps: { width: 'auto', tickFormatter: format.axis },
    },
    opening: {
      style: { cursor: 'pointer' },
      margin: { top: 8, right: 20 },
      onClick({ activeIndex }) {
        const point = points[Number(activeIndex ?? NaN)];
        if (point) navigation.go(addressOf(point.month));
      },
    },
  };
}

/** Beneath the chart, where twelve long names can wrap without squeezing it. */
export function Legend({ series }: { series: readonly Series[] }): ReactElement {
  return (
    <Group gap="2px 14px" justify="center" mt={8} fz="xs" c="dimmed">
      {series.map(({ name, label, color }) => (
        <Group key={name} gap={6} wrap="nowrap" maw={160} title={label}>
          <ColorSwatch color={color} size={9} withShadow={false} />
          <bdi className="lek-truncate">{label}</bdi>
        </Group>
      ))}
    </Group>
  );
}

/** Series are named by id, because a chart would read the dots in a person's name as a path. */
export function personSeries(people: readonly Participant[]): Series[] {
  return people.map((person) => ({ name: `p${person.id}`, label: person.name, color: colourOf(person) }));
}

export function personPoints(people: readonly Participant[], amounts: ByParticipant): Record<string, Money> {
  return Object.fromEntries(people.map(({ id }) => [`p${id}`, partOf(amounts, id)]));
}
