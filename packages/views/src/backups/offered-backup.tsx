import type { HostStatus } from '@lek/contract';
import { createBackupOffer } from '@lek/presenters';
import { Button, Group, Modal, Stack, Text } from '@mantine/core';
import { useState, type ReactElement } from 'react';
import { useStore } from 'zustand';
import { useRoot } from '../app/root-context.ts';
import { ProblemAlert } from '../parts/progress.tsx';
import { BackupContents } from './backup-contents.tsx';

interface Props {
  status: HostStatus;
  offered: NonNullable<HostStatus['offeredBackup']>;
}

/** Shown in place of opening a backup, since work done in one could be lost with it. */
export default function OfferedBackup({ status, offered }: Props): ReactElement {
  const root = useRoot();
  const [presenter] = useState(() => createBackupOffer(root, offered));
  const { busy, problem } = useStore(presenter.submission.state);
  const canRestore = status.state !== 'none' && status.kind !== 'server';
  return (
    <Modal opened onClose={presenter.dismiss} title="This is a backup" centered zIndex={380}>
      <Stack gap="sm" style={{ overflowWrap: 'anywhere' }}>
        <Text size="sm" c="dimmed">
          {offered.path}
        </Text>
        {presenter.contents && <BackupContents contents={presenter.contents} />}
        <Text size="sm">
          LEK never changes a backup. You can work in a copy of it, which becomes a ledger of its own
          {canRestore ? `, or restore it over ${status.location}, which is backed up first.` : '.'}
        </Text>
        <ProblemAlert problem={problem} />
        <Group gap="xs" justify="end">
          <Button variant="default" disabled={busy} onClick={presenter.dismiss}>
            Cancel
          </Button>
          {canRestore && (
            <Button variant="default" disabled={busy} onClick={presenter.restore}>
              Restore it
            </Button>
          )}
          <Button data-autofocus loading={busy} onClick={presenter.copy}>
            Work in a copy
          </Button>
        </Group>
      </Stack>
    </Modal>
  );
}
