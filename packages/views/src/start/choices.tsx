import type { HostStatus } from '@lek/contract';
import { sentence, type StartPresenter } from '@lek/presenters';
import { Alert, Box, Button, Loader, SimpleGrid, Text, ThemeIcon, UnstyledButton } from '@mantine/core';
import {
  IconAlertCircle,
  IconArrowRight,
  IconFile,
  IconFolderOpen,
  IconPlus,
  IconServer,
  IconUsersGroup,
  type Icon,
} from '@tabler/icons-react';
import type { ReactElement } from 'react';
import { useStore } from 'zustand';
import { useRoot } from '../app/root-context.ts';
import { RecoveryOffer } from '../backups/recovery-offer.tsx';
import { Panel } from '../parts/page.tsx';
import { ProblemAlert } from '../parts/progress.tsx';
import { DataAccess } from './data-access.tsx';
import { Frame } from './frame.tsx';
import classes from './start.module.css';

interface ChoiceProps {
  icon: Icon;
  title: string;
  children: string;
  first?: boolean;
  working?: boolean;
  disabled: boolean;
  onClick: () => unknown;
}

function Choice({ icon: Picture, title, children, first, working, ...button }: ChoiceProps): ReactElement {
  return (
    <UnstyledButton className={classes.choice} data-first={first || undefined} {...button}>
      <ThemeIcon variant={first ? 'filled' : 'light'} size={42} radius="md">
        {working ? <Loader size={18} color="currentColor" /> : <Picture size={22} stroke={1.7} />}
      </ThemeIcon>
      <Box component="span" miw={0}>
        <Text component="span" display="block" fw={600}>
          {title}
        </Text>
        <Text component="span" display="block" size="sm" c="dimmed" style={{ overflowWrap: 'anywhere' }}>
          {children}
        </Text>
      </Box>
    </UnstyledButton>
  );
}

const CARRY_ON = {
  own: 'Back to your ledger',
  server: 'Back to your ledger',
  sample: 'Back to the sample family',
  testing: 'Back to the testing database',
};

export function Choices({ presenter, status }: { presenter: StartPresenter; status: HostStatus }): ReactElement {
  const root = useRoot();
  const { busy, problem } = useStore(presenter.submission.state);
  const sampling = useStore(presenter.state, (state) => state.working === 'sample');
  const isOpen = status.state === 'open';
  const others = status.recent.filter((location) => location !== status.location);

  return (
    <Frame
      title="Welcome to LEK"
      lead="The family ledger that knows whose money it is: who paid, who it was for, and who owes whom."
    >
      {status.problem && (
        <Alert
          color="red"
          icon={<IconAlertCircle size={18} />}
          title="The ledger could not be opened"
          style={{ overflowWrap: 'anywhere' }}
        >
          <Text size="sm" mb="xs">
            {sentence(status.problem)}
          </Text>
          <RecoveryOffer key={status.location} />
          <Button size="compact-sm" variant="default" onClick={() => presenter.choose({})}>
            Try again
          </Button>
        </Alert>
      )}
      {isOpen && (
        <Choice icon={IconArrowRight} title={CARRY_ON[status.kind]} first disabled={busy} onClick={root.enter}>
          {status.location}
        </Choice>
      )}
      <SimpleGrid cols={{ base: 1, xs: 2 }} spacing="sm">
        <Choice
          icon={IconPlus}
          title="Create our ledger"
          first={!isOpen}
          disabled={busy}
          onClick={() => presenter.show('create')}
        >
          Your people and your accounts
        </Choice>
        <Choice
          icon={IconUsersGroup}
          title="Try the sample family"
          working={sampling}
          disabled={busy}
          onClick={presenter.trySample}
        >
          {sampling ? 'Writing their receipts…' : 'Look around books that are in use'}
        </Choice>
        <Choice icon={IconFolderOpen} title="Open a file" disabled={busy} onClick={presenter.chooseFile}>
          A ledger that you already have
        </Choice>
        <Choice icon={IconServer} title="Connect to a server" disabled={busy} onClick={() => presenter.show('connect')}>
          One ledger for all your devices
        </Choice>
      </SimpleGrid>
      <ProblemAlert problem={problem} />
      {others.length > 0 && (
        <Panel title="Recent ledgers" flush>
          <Box pb={6}>
            {others.map((location) => (
              <UnstyledButton
                key={location}
                className={classes.recent}
                fz="sm"
                title={location}
                disabled={busy}
                onClick={() => presenter.open(location)}
              >
                <IconFile size={16} style={{ flex: 'none' }} />
                <Text component="span" size="sm" truncate="start">
                  <bdi>{location}</bdi>
                </Text>
              </UnstyledButton>
            ))}
          </Box>
        </Panel>
      )}
      <DataAccess presenter={presenter} status={status} />
    </Frame>
  );
}
