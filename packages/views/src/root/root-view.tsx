import type { RootPresenter } from '@lek/presenters';
import { Button, Center, Group } from '@mantine/core';
import { useWindowEvent } from '@mantine/hooks';
import { IconPlugConnectedX } from '@tabler/icons-react';
import { lazy, Suspense, useEffect, type ReactElement } from 'react';
import { useStore } from 'zustand';
import { Empty } from '../parts/empty.tsx';
import { Working } from '../parts/progress.tsx';
import { SignInScreen } from '../start/sign-in.tsx';
import { TestingStrip } from '../start/testing-strip.tsx';
import { LedgerWindow } from './ledger-window.tsx';

const StartScreen = lazy(() => import('../start/start-screen.tsx'));
const EmptyLedgerScreen = lazy(() => import('../start/empty-ledger-screen.tsx'));
const OfferedBackup = lazy(() => import('../backups/offered-backup.tsx'));

function CurrentView({ root }: { root: RootPresenter }): ReactElement {
  const { view, status, user } = useStore(root.state);

  // Another ledger or another person gets a fresh session.
  if (view.name === 'ledger') return <LedgerWindow key={`${status?.opening} ${user?.id}`} />;
  if (view.name === 'start' && status) return <StartScreen status={status} />;
  if (view.name === 'empty') return <EmptyLedgerScreen currency={view.currency} />;
  if (view.name === 'sign-in') return <SignInScreen />;

  const waysOn = (
    <Group gap="xs">
      <Button onClick={root.refresh}>Try again</Button>
      {status && (
        <Button variant="default" onClick={root.showStart}>
          Open another ledger
        </Button>
      )}
    </Group>
  );
  return (
    <Center component="main" h="var(--lek-window-height)">
      {view.name === 'unreachable' ? (
        <Empty icon={IconPlugConnectedX} title="The ledger cannot be reached" action={waysOn}>
          {view.problem.message}
        </Empty>
      ) : (
        <Working label="Opening the ledger…" />
      )}
    </Center>
  );
}

export function RootView({ root }: { root: RootPresenter }): ReactElement {
  useEffect(() => root.start(), [root]);
  // A window with no stream open does not hear that another has changed ledger.
  useWindowEvent('focus', () => void root.noticeChange());
  const status = useStore(root.state, (state) => state.status);
  const offered = status?.offeredBackup;
  return (
    <>
      <TestingStrip />
      <Suspense>
        <CurrentView root={root} />
      </Suspense>
      <Suspense>{offered && <OfferedBackup key={offered.path} status={status} offered={offered} />}</Suspense>
    </>
  );
}
