import type { Halt } from '@lek/contract';
import { hashOf, sentence, START_SCREEN } from '@lek/presenters';
import { Alert, Button, Group, Text } from '@mantine/core';
import { IconAlertTriangle } from '@tabler/icons-react';
import type { ReactElement, ReactNode } from 'react';
import { useStore } from 'zustand';
import { useAddress, useFormat, useSession } from '../app/session.ts';
import { useRoot, useRootState } from '../start/root-context.ts';

interface StripProps {
  color: string;
  title: string;
  message: string;
  children?: ReactNode;
}

function Strip({ color, title, message, children }: StripProps): ReactElement {
  return (
    <Alert color={color} radius={0} py="xs" title={title} icon={<IconAlertTriangle size={18} />} data-screen-only>
      <Text size="sm" style={{ overflowWrap: 'anywhere' }}>
        {message}
      </Text>
      <Group gap="xs" mt="xs">
        {children}
      </Group>
    </Alert>
  );
}

function BackupsLink(): ReactElement | null {
  const { user } = useRootState();
  const isThere = useAddress().screen === 'backups';
  if (isThere || (user && user.role !== 'admin')) return null;
  return (
    <Button component="a" href={hashOf({ screen: 'backups' })} size="compact-sm">
      See it in Backups
    </Button>
  );
}

function HaltStrip({ halt }: { halt: Halt }): ReactElement {
  const root = useRoot();
  const { notices } = useSession();
  const { status } = useRootState();
  const isOwn = status !== null && status.kind !== 'server';
  const advice =
    halt.cause === 'moved'
      ? `To go on, put the file back${isOwn ? ', open it where it is now,' : ''} or restore that copy.`
      : `To go on, restore that copy${isOwn ? ', or use the file as it is now' : ''}.`;
  return (
    <Strip color="red" title="Saving has stopped" message={`${sentence(halt.message)}. ${halt.copy ? advice : ''}`}>
      <BackupsLink />
      {isOwn && halt.cause === 'moved' && (
        <Button component="a" href={hashOf({ screen: START_SCREEN })} size="compact-sm" variant="default">
          Open it where it is now
        </Button>
      )}
      {isOwn && halt.cause !== 'moved' && (
        <Button size="compact-sm" variant="default" onClick={() => root.reopen().catch(notices.complain)}>
          Use the file as it is now
        </Button>
      )}
    </Strip>
  );
}

/** What has happened to the ledger as a whole. It stays above every screen until it is dealt with. */
export function LedgerAlerts(): ReactElement | null {
  const root = useRoot();
  const session = useSession();
  const format = useFormat();
  const halt = useStore(session.state, (state) => state.halt);
  const isOutdated = useStore(session.state, (state) => state.isOutdated);
  const newer = useRootState().status?.newerBackup;

  if (halt) return <HaltStrip halt={halt} />;
  if (isOutdated) {
    const message = 'What you typed here is from before that, and is not saved. Note what you need of it.';
    return (
      <Strip color="orange" title="The ledger has been restored from a backup" message={message}>
        <Button size="compact-sm" onClick={session.startAfresh}>
          Discard it and start afresh
        </Button>
      </Strip>
    );
  }
  if (!newer) return null;
  const message = `The backup of ${format.instant(newer.atMs)} has changes that this file lacks. An older copy may have been put in its place, as a synced folder can do.`;
  return (
    <Strip color="orange" title="This ledger may be out of date" message={message}>
      <BackupsLink />
      <Button size="compact-sm" variant="default" onClick={() => root.dismissBackups().catch(session.notices.complain)}>
        Go on with this file
      </Button>
    </Strip>
  );
}
