import { createGate, type Environment, type Gate as GatePresenter } from '@lek/presenters';
import { Button, Center, Group } from '@mantine/core';
import { IconPlugConnectedX } from '@tabler/icons-react';
import { lazy, Suspense, useEffect, useState, type ReactElement } from 'react';
import { useStore } from 'zustand';
import { Empty } from '../parts/empty.tsx';
import { Working } from '../parts/progress.tsx';
import { GateContext } from '../start/gate-context.ts';
import { LedgerMenu, SessionWatch } from '../start/in-ledger.tsx';
import { SignInScreen } from '../start/sign-in.tsx';
import { TestingStrip } from '../start/testing-strip.tsx';
import type { Connection } from './connection.ts';
import { LedgerWindow } from './ledger-window.tsx';

const StartScreen = lazy(() => import('../start/start-screen.tsx'));
const EmptyLedgerScreen = lazy(() => import('../start/empty-ledger-screen.tsx'));
const OfferedBackup = lazy(() => import('../backups/offered-backup.tsx'));

function CurrentView({ gate }: { gate: GatePresenter }): ReactElement {
  const { view, status, user } = useStore(gate.state);
  const { connection, environment } = gate;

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
      <Button onClick={gate.refresh}>Try again</Button>
      {status && (
        <Button variant="default" onClick={gate.showStart}>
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

export function Gate({ connection, environment }: { connection: Connection; environment: Environment }): ReactElement {
  const [gate] = useState(() => createGate(connection, environment));
  useEffect(() => gate.start(), [gate]);
  const status = useStore(gate.state, (state) => state.status);
  const offered = status?.offeredBackup;
  return (
    <GateContext value={gate}>
      <TestingStrip />
      <Suspense>
        <CurrentView gate={gate} />
      </Suspense>
      <Suspense>
        {offered && connection.host && (
          <OfferedBackup key={offered.path} host={connection.host} status={status} offered={offered} />
        )}
      </Suspense>
    </GateContext>
  );
}
