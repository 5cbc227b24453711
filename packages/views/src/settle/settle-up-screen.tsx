import { createSettleUpPresenter, links, standingsOf } from '@lek/presenters';
import { Box, Flex, Group, Stack } from '@mantine/core';
import type { ReactElement } from 'react';
import { useStore } from 'zustand';
import { usePresenter, useSession } from '../app/session.ts';
import { Standing } from '../parts/amount.tsx';
import { Page, Panel } from '../parts/page.tsx';
import { PersonChip } from '../parts/person.tsx';
import { DateInput } from '../parts/typed-inputs.tsx';
import { PaymentList } from './payment-list.tsx';

export default function SettleUpScreen(): ReactElement {
  const presenter = usePresenter(createSettleUpPresenter);
  const { dateText, dateProblem } = useStore(presenter.state);
  const { balances, family, personId } = useStore(useSession().state);
  const owing = useStore(presenter.payments.state, ({ data }) => Boolean(data?.length));
  return (
    <Page title="Settle up" subtitle="The fewest payments that leave everyone square. Paying back is not spending.">
      <Flex gap={14} wrap="wrap" align="start">
        <Box flex="3 1 520px" miw={0}>
          <Panel title="Payments">
            {owing && (
              <DateInput
                label="Paid on"
                w={170}
                mb="md"
                value={dateText}
                error={dateProblem}
                onChange={presenter.setDate}
              />
            )}
            <PaymentList presenter={presenter} />
          </Panel>
        </Box>
        <Box flex="2 1 240px" miw={0}>
          <Panel title="Where everyone stands">
            <Stack component="ul" gap="xs" m={0} p={0} fz="sm">
              {standingsOf(balances, family, personId).map(({ person, wash }) => (
                <Group component="li" key={person.id} justify="space-between" wrap="nowrap">
                  <PersonChip id={person.id} />
                  <Standing wash={wash} to={links.transactions({ participantId: person.id })} />
                </Group>
              ))}
            </Stack>
          </Panel>
        </Box>
      </Flex>
    </Page>
  );
}
