import { lastDayOf } from '@lek/domain';
import { links, monthPeriod, type YearInBrief } from '@lek/presenters';
import { Group, Text } from '@mantine/core';
import type { ReactElement } from 'react';
import { useFormat } from '../app/session.ts';
import { Amount } from '../parts/amount.tsx';
import { Link } from '../parts/link.tsx';
import { NetWorthChart } from '../summary/month-charts.tsx';

export function NetWorth({
  year: { months, people, netWorth, growth, thisMonth },
}: {
  year: YearInBrief;
}): ReactElement {
  const format = useFormat();
  const [first, second] = months;
  const headline = (
    <Group gap="2px 10px" align="baseline" mt={-10} mb="sm">
      <Text component="div" fz={26} fw={650} lts="-0.02em" lh={1.3}>
        <Amount value={netWorth} currency to={links.summary({ dates: { to: lastDayOf(thisMonth) } })} />
      </Text>
      {first && second && (
        <Text component="div" size="sm" c="dimmed">
          <Link to={links.summary({ dates: monthPeriod(second.month, thisMonth) })}>
            <Amount value={growth} flow /> since {format.month(first.month)}
          </Link>
        </Text>
      )}
    </Group>
  );
  return <NetWorthChart title="Net worth" months={months} people={people} headline={headline} />;
}
