import { links, type Address } from '@lek/presenters';
import { SimpleGrid, Stack, Text, ThemeIcon } from '@mantine/core';
import { IconFileImport, IconReceipt, IconScale, IconUsers, type Icon } from '@tabler/icons-react';
import type { ReactElement } from 'react';
import { useFamily } from '../app/session.ts';
import { Empty } from '../parts/empty.tsx';
import { LinkButton } from '../parts/link.tsx';
import { Panel } from '../parts/page.tsx';

interface StepProps {
  icon: Icon;
  action: string;
  to: Address;
  first?: boolean;
  children: string;
}

function Step({ icon: Picture, action, to, first, children }: StepProps): ReactElement {
  return (
    <Stack gap="xs" align="start">
      <ThemeIcon variant="light" size={36} radius="xl">
        <Picture size={19} stroke={1.6} />
      </ThemeIcon>
      <Text size="sm" flex={1}>
        {children}
      </Text>
      <LinkButton to={to} variant={first ? 'filled' : 'default'}>
        {action}
      </LinkButton>
    </Stack>
  );
}

/** Stands in for the charts until there is something to draw. */
export function FirstSteps(): ReactElement {
  const { participants, accounts } = useFamily();
  if (accounts.length === 0) {
    const tab = participants.length === 0 ? 'people' : 'accounts';
    const action = <LinkButton to={{ screen: 'family', params: { tab } }}>Add {tab}</LinkButton>;
    return (
      <Panel>
        <Empty icon={IconUsers} title="Set up your family" action={action}>
          Say who is in it, and which wallets, bank accounts and cards they own.
        </Empty>
      </Panel>
    );
  }
  const shared = participants.length > 1;
  return (
    <Panel title="First steps">
      <SimpleGrid cols={{ base: 1, sm: shared ? 3 : 2 }} spacing="xl">
        <Step icon={IconReceipt} action="Enter a receipt" to={links.newTransaction()} first>
          {shared
            ? 'Say which account paid and who it was for. You never enter a debt: LEK works it out.'
            : 'Say what it was, how much, and which account paid.'}
        </Step>
        <Step icon={IconFileImport} action="Import a statement" to={{ screen: 'import' }}>
          Bring in a file from your bank to catch what you forgot. What you typed already is matched, not doubled.
        </Step>
        {shared && (
          <Step icon={IconScale} action="See who owes whom" to={{ screen: 'settle' }}>
            When one of you has paid for another, a few payments put everyone square again.
          </Step>
        )}
      </SimpleGrid>
    </Panel>
  );
}
