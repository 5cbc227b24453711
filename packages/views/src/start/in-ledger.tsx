import { hashOf, START_SCREEN } from '@lek/presenters';
import { Badge, Menu, Modal, Text } from '@mantine/core';
import { IconDatabaseExport, IconFolders, IconKey, IconLogout, IconUserShield } from '@tabler/icons-react';
import { useEffect, type ReactElement } from 'react';
import { useStore } from 'zustand';
import { useRoot, useRootState } from '../app/root-context.ts';
import { useAddress, useSession } from '../app/session.ts';
import { SignInForm } from './sign-in.tsx';

const START = hashOf({ screen: START_SCREEN });

export function LedgerMenu(): ReactElement {
  const root = useRoot();
  const { notices } = useSession();
  const { status, user } = useRootState();
  return (
    <>
      {status && (
        <Menu.Item component="a" href={START} leftSection={<IconFolders size={16} />}>
          Ledgers and data access
        </Menu.Item>
      )}
      {(!user || user.role === 'admin') && (
        <Menu.Item component="a" href={hashOf({ screen: 'backups' })} leftSection={<IconDatabaseExport size={16} />}>
          Backups
        </Menu.Item>
      )}
      {user && (
        <>
          <Menu.Label className="lek-truncate">
            Signed in as <bdi>{user.name}</bdi> ({user.role})
          </Menu.Label>
          {user.role === 'admin' && (
            <Menu.Item component="a" href={hashOf({ screen: 'users' })} leftSection={<IconUserShield size={16} />}>
              Users
            </Menu.Item>
          )}
          <Menu.Item component="a" href={hashOf({ screen: 'password' })} leftSection={<IconKey size={16} />}>
            Change my password
          </Menu.Item>
          <Menu.Item onClick={() => root.signOut().catch(notices.complain)} leftSection={<IconLogout size={16} />}>
            Sign out
          </Menu.Item>
        </>
      )}
    </>
  );
}

/** Keeps anyone from typing real receipts into books that are not real, or that they may not change. */
export function LedgerBadge(): ReactElement | null {
  const { status, user } = useRootState();
  if (user?.role === 'viewer')
    return (
      <Badge color="gray" size="lg" fz="xs" visibleFrom="sm">
        View only
      </Badge>
    );
  if (status?.kind !== 'sample') return null;
  return (
    <Badge component="a" href={START} color="orange" size="lg" fz="xs" visibleFrom="sm" style={{ cursor: 'pointer' }}>
      Sample family · start your own
    </Badge>
  );
}

/**
 * Keeps the root presenter and the session in step. When a sign-in ends, the form to sign in again is laid over the
 * screen, so that what was typed is kept.
 */
export function SessionWatch(): ReactElement {
  const root = useRoot();
  const session = useSession();
  const { status, user, warning, isLeftBehind } = useRootState();
  const link = useStore(session.state, (state) => state.link);
  const freshStarts = useStore(session.state, (state) => state.freshStarts);
  const leaving = useAddress().screen === START_SCREEN && status !== null;
  const ownShare = user?.participantId;
  const isViewer = user?.role === 'viewer';

  // A session reads and shows amounts in one currency, and a restore can bring another.
  useEffect(
    () => session.state.subscribe((now, before) => now.family.currency !== before.family.currency && location.reload()),
    [session],
  );
  useEffect(() => {
    if (leaving) void root.refresh();
  }, [root, leaving]);
  useEffect(() => {
    if (link === 'lost') void root.noticeChange();
  }, [root, link]);
  useEffect(() => root.protect(session.navigation.hasUnsavedWork), [root, session]);
  useEffect(() => {
    if (isLeftBehind) session.detach();
  }, [session, isLeftBehind]);
  // A restore settles whether the ledger was out of date.
  useEffect(() => {
    if (freshStarts > 0) root.dismissBackups().catch(() => {});
  }, [root, freshStarts]);
  useEffect(() => {
    if (!warning) return;
    session.notices.warn(warning);
    root.leaveWarning(null);
  }, [root, session, warning]);
  useEffect(() => {
    if (ownShare) session.showPerson(ownShare);
  }, [session, ownShare]);
  // A phone has no room for the badge that says so.
  useEffect(() => {
    if (isViewer) session.notices.tell('You can look at everything, but change nothing');
  }, [session, isViewer]);

  return (
    <Modal
      opened={link === 'signed-out'}
      onClose={() => {}}
      withCloseButton={false}
      title="You have been signed out"
      size="sm"
      centered
      zIndex={400}
    >
      {user ? (
        <>
          <Text size="sm" c="dimmed" mb="md">
            Sign in again to carry on where you were.
          </Text>
          <SignInForm name={user.name} onSignedIn={session.reconnect} />
        </>
      ) : (
        <Text size="sm">LEK has been started again. Open the address that it printed.</Text>
      )}
    </Modal>
  );
}
