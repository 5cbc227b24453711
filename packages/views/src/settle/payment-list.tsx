import { chosenRoute, hashOf, links, type OfferedPayment, type SettleUpPresenter } from '@lek/presenters';
import { Anchor, Box, Button, Group, NativeSelect, Stack, Text, ThemeIcon } from '@mantine/core';
import { IconCheck } from '@tabler/icons-react';
import type { ReactElement } from 'react';
import { useStore } from 'zustand';
import { useFormat, usePersonId } from '../app/session.ts';
import { Amount } from '../parts/amount.tsx';
import { PersonChip } from '../parts/person.tsx';
import { Loaded, ProblemAlert } from '../parts/progress.tsx';

interface Props {
  presenter: SettleUpPresenter;
  /** Only this many payments, each by its simplest pair of accounts. */
  brief?: number;
}

function Payment({ presenter, brief, payment }: Props & { payment: OfferedPayment }): ReactElement {
  const format = useFormat();
  const route = chosenRoute(payment, useStore(presenter.state));
  const busy = useStore(presenter.recording.state, (state) => state.busy);
  return (
    <Stack component="li" aria-label={payment.label} gap={brief ? 4 : 6}>
      <Group gap={6} wrap="nowrap" fw={500}>
        <PersonChip id={payment.fromId} />
        <Text span inherit c="dimmed" fw={400}>
          pays
        </Text>
        <PersonChip id={payment.toId} />
        <Box ml="auto" fw={650}>
          <Amount value={payment.amount} currency to={links.transactions({ participantId: payment.fromId })} />
        </Box>
      </Group>
      {route ? (
        <Group gap="xs" wrap="nowrap">
          {brief ? (
            <Text size="xs" c="dimmed" flex={1} lineClamp={2} title={route.label} style={{ overflowWrap: 'anywhere' }}>
              {route.label}
            </Text>
          ) : (
            <NativeSelect
              flex={1}
              miw={0}
              aria-label={`Accounts by which ${payment.label}`}
              value={route.id}
              data={payment.routes.map(({ id, label, amountMoved }) => ({
                value: id,
                label: `${label} (${format.amount(amountMoved)})`,
              }))}
              styles={{ input: { textOverflow: 'ellipsis' } }}
              onChange={(event) => presenter.chooseRoute(payment, event.currentTarget.value)}
            />
          )}
          <Button
            size={brief ? 'xs' : 'sm'}
            flex="none"
            aria-disabled={busy}
            aria-label={`Record: ${payment.label}`}
            onClick={() => void presenter.record(payment)}
          >
            Record
          </Button>
        </Group>
      ) : (
        <Text size="xs" c="dimmed">
          No two accounts can make this payment without changing what others owe.{' '}
          <Anchor
            inherit
            underline="always"
            c="inherit"
            href={hashOf({ screen: 'family', params: { tab: 'accounts' } })}
          >
            Give each of them an account of their own.
          </Anchor>
        </Text>
      )}
      {route?.explanation && (
        <Text size={brief ? 'xs' : 'sm'} c="dimmed" style={{ overflowWrap: 'anywhere' }}>
          {route.explanation}
        </Text>
      )}
    </Stack>
  );
}

export function PaymentList({ presenter, brief }: Props): ReactElement {
  const problem = useStore(presenter.recording.state, (state) => state.problem);
  const nothing = usePersonId() === null ? 'Nobody owes anything' : 'Nothing to pay or to be paid';
  return (
    <Stack gap="sm">
      <ProblemAlert problem={problem} />
      <Loaded query={presenter.payments}>
        {(payments) =>
          payments.length === 0 ? (
            <Group gap="sm" wrap="nowrap">
              <ThemeIcon variant="light" radius="xl" size={36}>
                <IconCheck size={20} />
              </ThemeIcon>
              <div>
                <Text fw={600}>{nothing}</Text>
                <Text size="xs" c="dimmed">
                  When one of you pays for another, it shows here.
                </Text>
              </div>
            </Group>
          ) : (
            <Stack component="ul" aria-label="Payments" gap={brief ? 'sm' : 'xl'} m={0} p={0}>
              {payments.slice(0, brief).map((payment) => (
                <Payment key={payment.id} presenter={presenter} brief={brief} payment={payment} />
              ))}
            </Stack>
          )
        }
      </Loaded>
    </Stack>
  );
}
