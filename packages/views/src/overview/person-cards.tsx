import { partOf } from '@lek/domain';
import { links, standingsOf, type MonthReport, type OverviewPresenter, type PersonStanding } from '@lek/presenters';
import { Sparkline } from '@mantine/charts';
import { Box, Group, Paper, Text } from '@mantine/core';
import type { ReactElement } from 'react';
import { useStore } from 'zustand';
import { useSession } from '../app/session.ts';
import { Amount, Standing } from '../parts/amount.tsx';
import { colourOf } from '../parts/person.tsx';
import classes from './overview.module.css';

const TREND_HEIGHT = 34;
const letters = new Intl.Segmenter();

function PersonCard({ standing, months }: { standing: PersonStanding; months: readonly MonthReport[] }): ReactElement {
  const { person, netWorth, wash } = standing;
  const { format } = useSession();
  const colour = colourOf(person);
  const theirs = { participantId: person.id };

  return (
    <Paper component="li" withBorder className={classes.card} aria-label={person.name} style={{ '--person': colour }}>
      <Box px="md" pt="sm" pb={6}>
        <Group gap={8} wrap="nowrap" mb={4} fw={600}>
          <span className={classes.initial} aria-hidden>
            {letters.segment(person.name).containing(0)?.segment}
          </span>
          <bdi className="lek-truncate" title={person.name}>
            {person.name}
          </bdi>
        </Group>
        <Text component="div" size="sm" fw={500}>
          <Standing wash={wash} to={links.transactions(theirs)} />
        </Text>
        <Text size="xs" c="dimmed" mt={8}>
          Net worth
        </Text>
        <div className={classes.figure} style={{ '--letters': format.currency(netWorth).length }}>
          <Amount value={netWorth} currency to={links.summary(theirs)} />
        </div>
      </Box>
      <Box h={TREND_HEIGHT} aria-hidden inert>
        {months.length > 1 && (
          <Sparkline
            h={TREND_HEIGHT}
            color={colour}
            curveType="monotone"
            strokeWidth={1.5}
            fillOpacity={0.35}
            data={aboveLowest(months.map((month) => partOf(month.netWorth, person.id)))}
          />
        )}
      </Box>
    </Paper>
  );
}

/** A sparkline starts at zero, where a year's change in a large net worth would be a flat line. */
function aboveLowest(points: readonly number[]): number[] {
  const lowest = Math.min(...points);
  return points.map((point) => point - lowest);
}

export function PersonCards({ presenter }: { presenter: OverviewPresenter }): ReactElement {
  const { balances, family, personId } = useStore(useSession().state);
  const months = useStore(presenter.year.state, ({ data }) => data?.months) ?? [];
  return (
    <Box component="ul" className={classes.cards} aria-label="Net worth of each person" m={0} p={0}>
      {standingsOf(balances, family, personId).map((standing) => (
        <PersonCard key={standing.person.id} standing={standing} months={months} />
      ))}
    </Box>
  );
}
