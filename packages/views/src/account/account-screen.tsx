import { accountHeading, createAccountPresenter, links, statementFrom, type AccountHeading } from '@lek/presenters';
import { Badge, Button, Group, Text } from '@mantine/core';
import { IconChecks, IconFileImport, IconPlus, IconWallet } from '@tabler/icons-react';
import type { ReactElement } from 'react';
import { useStore } from 'zustand';
import { useAddress, usePresenter, useSession } from '../app/session.ts';
import { CriteriaBar, useCriteria } from '../criteria/criteria-bar.tsx';
import { Amount } from '../parts/amount.tsx';
import { Empty } from '../parts/empty.tsx';
import { LinkButton } from '../parts/link.tsx';
import { Page, Panel } from '../parts/page.tsx';
import { PersonChip } from '../parts/person.tsx';
import { ReconcilePanel } from './reconcile-panel.tsx';
import { Register } from './register.tsx';

const MOST_HOLDERS_SHOWN = 4;

function Holders({ heading: { account, balance, holders } }: { heading: AccountHeading }): ReactElement {
  return (
    <Group gap="0 16px" align="baseline">
      <Text span fz="xl" fw={650} c="var(--mantine-color-text)" role="group" aria-label="Balance">
        <Amount value={balance} currency />
      </Text>
      {holders.length > MOST_HOLDERS_SHOWN && `Shared by ${holders.length} people`}
      {holders.length <= MOST_HOLDERS_SHOWN &&
        holders.map(({ id, amount }) => (
          <Group key={id} gap={6} wrap="nowrap">
            <PersonChip id={id} maxWidth={140} />
            {holders.length > 1 && <Amount value={amount} />}
          </Group>
        ))}
      {account.archived && <Badge color="gray">Archived</Badge>}
    </Group>
  );
}

function AccountPage({ heading }: { heading: AccountHeading }): ReactElement {
  const { account } = heading;
  const presenter = usePresenter((session) => createAccountPresenter(session, account.id));
  const reconciling = statementFrom(useAddress().params) !== undefined;
  const criteria = useCriteria();
  const actions = (
    <>
      <LinkButton to={links.newTransaction(account.id)} variant="default" leftSection={<IconPlus size={16} />}>
        Add
      </LinkButton>
      <LinkButton
        to={{ screen: 'import', params: { account: String(account.id) } }}
        variant="default"
        leftSection={<IconFileImport size={16} />}
      >
        Import
      </LinkButton>
      {!reconciling && (
        <Button variant="default" leftSection={<IconChecks size={16} />} onClick={presenter.startReconciling}>
          Reconcile
        </Button>
      )}
    </>
  );
  const empty = reconciling ? (
    <Empty icon={IconChecks} title="No rows left to tick">
      If the statement has a row that is missing here, add it.
    </Empty>
  ) : (
    <Empty icon={IconWallet} title="No movements to show">
      Add a transaction, or look with fewer filters.
    </Empty>
  );
  return (
    <Page title={account.name} subtitle={<Holders heading={heading} />} actions={actions} fill>
      {reconciling && <ReconcilePanel account={account} rows={presenter} />}
      <CriteriaBar criteria={criteria} without="accountId" />
      <Panel flush fill>
        <Register presenter={presenter} empty={empty} />
      </Panel>
    </Page>
  );
}

export default function AccountScreen(): ReactElement {
  const heading = accountHeading(useStore(useSession().state), useAddress().id);
  if (heading) return <AccountPage heading={heading} />;
  return (
    <Page title="Account">
      <Empty icon={IconWallet} title="There is no such account">
        It may have been deleted. Choose one from the sidebar.
      </Empty>
    </Page>
  );
}
