import { chosenRoute, hashOf, links, type OfferedPayment, type SettleUpPresenter } from '@lek/presenters';
import { Anchor, Box, Button, Group, NativeSelect, Stack, Text } from '@mantine/core';
import { IconCheck } from '@tabler/icons-react';
import type { ReactElement } from 'react';
import { useStore } from 'zustand';
import { useFormat, usePersonId } from '../app/session.ts';
import { Amount } from '../parts/amount.tsx';
import { Empty } from '../parts/empty.tsx';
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
    <Group component="li" aria-label={payment.label} gap="sm" wrap="nowrap" align={brief ? 'center' : 'start'}>
      <Stack gap={brief ? 0 : 6} flex={1} miw={0}>
        <Group gap="0 6px" fz={brief ? 'sm' : 'md'} mih={brief ? undefined : 30}>
          <PersonChip id={payment.fromId} />
          <Text span inherit c="dimmed">
            pays
          </Text>
          <PersonChip id={payment.toId} />
          <Box ml="auto" fw={650}>
            <Amount value={payment.amount} to={links.transactions({ participantId: payment.fromId })} />
          </Box>
        </Group>
        {route && brief && (
          <Text size="xs" c="dimmed" truncate title={route.label}>
            {route.label}
          </Text>
        )}
        {route && !brief && (
          <NativeSelect
            aria-label={`Accounts by which ${payment.label}`}
            value={route.id}
            data={payment.routes.map(({ id, label, amountMoved }) => ({
              value: id,
              label: `Move ${format.amount(amountMoved)}: ${label}`,
            }))}
            styles={{ input: { textOverflow: 'ellipsis' } }}
            onChange={(event) => presenter.chooseRoute(payment, event.currentTarget.value)}
          />
        )}
        {route?.explanation && (
          <Text size={brief ? 'xs' : 'sm'} c="dimmed" style={{ overflowWrap: 'anywhere' }}>
            {route.explanation}
          </Text>
        )}
        {!route && (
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
      </Stack>
      <Button
        size="xs"
        variant={brief ? 'light' : 'filled'}
        flex="none"
        disabled={!route}
        aria-disabled={busy}
        aria-label={`Record: ${payment.label}`}
        onClick={() => void presenter.record(payment)}
      >
        Record
      </Button>
    </Group>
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
            <Empty icon={IconCheck} title={nothing}>
              When one of you pays for another, it shows here.
            </Empty>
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
