import type { Halt } from '@lek/contract';
import { restoreRescued, sentence, START_SCREEN } from '@lek/presenters';
import { Alert, Button, Group, Text } from '@mantine/core';
import { IconAlertTriangle } from '@tabler/icons-react';
import { useEffect, useState, type ReactElement, type ReactNode } from 'react';
import { useStore } from 'zustand';
import { useRoot, useRootState } from '../app/root-context.ts';
import { useAddress, useFormat, useSession } from '../app/session.ts';
import { LinkButton } from '../parts/link.tsx';

interface StripProps {
  color: string;
  title: string;
  message: string;
  children?: ReactNode;
}

function Strip({ color, title, message, children }: StripProps): ReactElement {
  return (
    <Alert color={color} radius={0} py="xs" title={title} icon={<IconAlertTriangle size={18} />} data-screen-only>
      <Text fz={{ base: 'xs', sm: 'sm' }} style={{ overflowWrap: 'anywhere' }}>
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
    <LinkButton to={{ screen: 'backups' }} size="compact-sm">
      See it in Backups
    </LinkButton>
  );
}

function HaltStrip({ halt }: { halt: Halt }): ReactElement {
  const root = useRoot();
  const session = useSession();
  const { notices } = session;
  const { status, user } = useRootState();
  const [busy, setBusy] = useState(false);
  const isOwn = status !== null && status.kind !== 'server';
  const { copy } = halt;
  const advice = halt.cause === 'moved' ? ' Saving resumes if the file is put back.' : '';
  function restore(path: string): void {
    setBusy(true);
    void restoreRescued(session, path)
      .catch(notices.complain)
      .finally(() => setBusy(false));
  }
  return (
    <Strip color="red" title="Saving has stopped" message={`${sentence(halt.message)}.${advice}`}>
      {copy && (!user || user.role === 'admin') && (
        <Button size="compact-sm" loading={busy} onClick={() => restore(copy)}>
          Go on with that copy
        </Button>
      )}
      {isOwn && halt.cause === 'moved' && (
        <LinkButton to={{ screen: START_SCREEN }} size="compact-sm" variant="default">
          Open it where it is now
        </LinkButton>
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
  const { status, isLeftBehind } = useRootState();
  const { screen } = useAddress();
  const newer = status?.newerBackup;
  const missingFolder = status?.missingBackupFolder;
  // It may have been connected, or another chosen, since.
  useEffect(() => {
    if (missingFolder) void root.noticeChange();
  }, [root, missingFolder, screen]);

  if (isLeftBehind) {
    const message = session.t('windows.typingStranded');
    return (
      <Strip color="orange" title={session.t('windows.ledgerClosed')} message={message}>
        <Button size="compact-sm" onClick={root.refresh}>
          {session.t('windows.discardAndFollow')}
        </Button>
      </Strip>
    );
  }
  if (halt) return <HaltStrip halt={halt} />;
  if (isOutdated) {
    const message = 'What you typed here is from before that, and has not been saved yet.';
    return (
      <Strip
        color="orange"
        title={
          session.state.getState().wasReset
            ? session.t('windows.testingReset')
            : 'The ledger has been restored from a backup'
        }
        message={message}
      >
        <Button size="compact-sm" onClick={session.startAfresh}>
          Discard it and start afresh
        </Button>
      </Strip>
    );
  }
  if (!newer && missingFolder && ['', 'overview'].includes(screen)) {
    return (
      <Strip
        color="orange"
        title="No backups are being made"
        message={`The backup folder ${missingFolder} is missing.`}
      >
        <BackupsLink />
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
