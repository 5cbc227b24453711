import { createRootPresenter, type Environment, type RootPresenter } from '@lek/presenters';
import { Button, Center, Group } from '@mantine/core';
import { IconPlugConnectedX } from '@tabler/icons-react';
import { lazy, Suspense, useEffect, useState, type ReactElement } from 'react';
import { useStore } from 'zustand';
import { Empty } from '../parts/empty.tsx';
import { Working } from '../parts/progress.tsx';
import { RootContext } from '../app/root-context.ts';
import { LedgerMenu, SessionWatch } from '../start/in-ledger.tsx';
import { SignInScreen } from '../start/sign-in.tsx';
import { TestingStrip } from '../start/testing-strip.tsx';
import type { Connection } from '@lek/presenters';
import { LedgerWindow } from './ledger-window.tsx';

const StartScreen = lazy(() => import('../start/start-screen.tsx'));
const EmptyLedgerScreen = lazy(() => import('../start/empty-ledger-screen.tsx'));
const OfferedBackup = lazy(() => import('../backups/offered-backup.tsx'));

function CurrentView({ root }: { root: RootPresenter }): ReactElement {
  const { view, status, user } = useStore(root.state);
  const { connection, environment } = root;

  if (view.name === 'ledger') {
    // Another ledger or another person gets a fresh session.
    return (
      <LedgerWindow
        key={`${status?.opening} ${user?.id}`}
        connection={connection}
        environment={environment}
        menu={<LedgerMenu />}
      >
        <SessionWatch />
      </LedgerWindow>
    );
  }
  if (view.name === 'start' && connection.host && status) return <StartScreen host={connection.host} status={status} />;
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

export function RootView({
  connection,
  environment,
}: {
  connection: Connection;
  environment: Environment;
}): ReactElement {
  const [root] = useState(() => createRootPresenter(connection, environment));
  useEffect(() => root.start(), [root]);
  const status = useStore(root.state, (state) => state.status);
  const offered = status?.offeredBackup;
  return (
    <RootContext value={root}>
      <TestingStrip />
      <Suspense>
        <CurrentView root={root} />
      </Suspense>
      <Suspense>
        {offered && connection.host && (
          <OfferedBackup key={offered.path} host={connection.host} status={status} offered={offered} />
        )}
      </Suspense>
    </RootContext>
  );
}
