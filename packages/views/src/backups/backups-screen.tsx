import { createBackups, sentence, type BackupRow } from '@lek/presenters';
import { Button, Group, Table, Text } from '@mantine/core';
import { IconDatabaseExport } from '@tabler/icons-react';
import type { ReactElement } from 'react';
import { useStore } from 'zustand';
import { useConnection, usePresenter } from '../app/session.ts';
import { Empty } from '../parts/empty.tsx';
import { Page, Panel } from '../parts/page.tsx';
import { Loaded, ProblemAlert } from '../parts/progress.tsx';
import { useGateState } from '../start/gate-context.ts';
import { BackupDialogs } from './backup-dialogs.tsx';
import { LogButton } from './log-button.tsx';

function BackupTable({
  rows,
  onRestore,
}: {
  rows: readonly BackupRow[];
  onRestore: (row: BackupRow) => void;
}): ReactElement {
  if (rows.length === 0) {
    return (
      <Empty icon={IconDatabaseExport} title="No backups yet">
        Make the first with “Back up now”.
      </Empty>
    );
  }
  return (
    <Table aria-label="Backups" highlightOnHover>
      <Table.Thead>
        <Table.Tr>
          <Table.Th>Made</Table.Th>
          <Table.Th>Why</Table.Th>
          <Table.Th ta="right" visibleFrom="xs">
            Size
          </Table.Th>
          <Table.Td w={110} />
        </Table.Tr>
      </Table.Thead>
      <Table.Tbody>
        {rows.map((row) => (
          <Table.Tr key={row.name}>
            <Table.Td>{row.when}</Table.Td>
            <Table.Td>{row.reason}</Table.Td>
            <Table.Td ta="right" visibleFrom="xs">
              {row.size}
            </Table.Td>
            <Table.Td ta="right">
              <Button
                variant="subtle"
                size="compact-sm"
                aria-label={`Restore the backup of ${row.when}`}
                onClick={() => onRestore(row)}
              >
                Restore
              </Button>
            </Table.Td>
          </Table.Tr>
        ))}
      </Table.Tbody>
    </Table>
  );
}

export default function BackupsScreen(): ReactElement {
  const { status } = useGateState();
  const connection = useConnection();
  const host = status?.kind === 'server' ? null : connection.host;
  const presenter = usePresenter((session) => createBackups(session, host));
  const { busy, problem } = useStore(presenter.submission.state);
  const { asking } = useStore(presenter.state);

  const actions = (
    <>
      <LogButton />
      {host && (
        <Button variant="default" onClick={() => presenter.ask('file')}>
          Restore from a file
        </Button>
      )}
      <Button loading={busy && !asking} onClick={presenter.backUpNow}>
        Back up now
      </Button>
    </>
  );
  return (
    <Page title="Backups" subtitle="Each is a whole copy of the ledger, checked when it was made" actions={actions}>
      <ProblemAlert problem={asking ? null : problem} />
      <Loaded query={presenter.list}>
        {({ rows, folder, dailyKept, dailyFailure }) => (
          <>
            <ProblemAlert
              problem={dailyFailure ? { message: `Today’s backup failed. ${sentence(dailyFailure)}` } : null}
            />
            <Panel>
              <Group justify="space-between" gap="xs">
                <Text size="sm" flex="1 1 260px" style={{ overflowWrap: 'anywhere' }}>
                  LEK makes one on each day that it runs, and keeps the last {dailyKept}.
                  <Text component="span" display="block" size="sm" c="dimmed">
                    {folder}
                  </Text>
                </Text>
                {host && (
                  <Button variant="default" onClick={() => presenter.ask('folder')}>
                    Change the folder
                  </Button>
                )}
              </Group>
            </Panel>
            <Panel flush>
              <BackupTable rows={rows} onRestore={presenter.ask} />
            </Panel>
          </>
        )}
      </Loaded>
      <BackupDialogs
        presenter={presenter}
        browse={host && status?.native ? () => host.browse({ to: 'open' }) : undefined}
      />
    </Page>
  );
}
