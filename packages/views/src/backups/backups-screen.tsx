import { createBackups, sentence } from '@lek/presenters';
import { Button, Group, Text } from '@mantine/core';
import type { ReactElement } from 'react';
import { useStore } from 'zustand';
import { useRoot } from '../app/root-context.ts';
import { usePresenter } from '../app/session.ts';
import { LogButton } from '../parts/log-button.tsx';
import { Page, Panel } from '../parts/page.tsx';
import { Loaded, ProblemAlert, Working } from '../parts/progress.tsx';
import { BackupDialogs } from './backup-dialogs.tsx';
import { BackupList } from './backup-list.tsx';

export default function BackupsScreen(): ReactElement {
  const root = useRoot();
  const presenter = usePresenter((session) => createBackups(session, root));
  const { busy, problem } = useStore(presenter.submission.state);
  const { asking } = useStore(presenter.state);

  const actions = (
    <>
      <LogButton />
      {presenter.isLocal && (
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
    <Page title="Backups" subtitle="Each is a whole copy of the ledger" actions={actions}>
      <ProblemAlert problem={asking ? null : problem} />
      {busy && !asking && <Working label="Backing up and checking…" onCancel={presenter.cancelBackup} />}
      <Loaded query={presenter.list}>
        {({ rows, folder, folderProblem, dailyKept, dailyFailure }) => (
          <>
            {folderProblem && !problem && <ProblemAlert problem={{ message: sentence(folderProblem) }} />}
            {dailyFailure && dailyFailure !== folderProblem && (
              <ProblemAlert problem={{ message: `Today’s backup failed. ${sentence(dailyFailure)}` }} />
            )}
            <Panel>
              <Group justify="space-between" gap="xs">
                <Text size="sm" flex="1 1 260px" style={{ overflowWrap: 'anywhere' }}>
                  LEK makes one on each day that it runs, and keeps the last {dailyKept}. One with changes that are
                  nowhere else stays until you delete it.
                  <Text component="span" display="block" size="sm" c="dimmed">
                    {folder}
                  </Text>
                </Text>
                {presenter.isLocal && (
                  <Button variant="default" onClick={() => presenter.ask('folder')}>
                    Change the folder
                  </Button>
                )}
              </Group>
            </Panel>
            <Panel flush>
              <BackupList rows={rows} onAsk={presenter.ask} />
            </Panel>
          </>
        )}
      </Loaded>
      <BackupDialogs presenter={presenter} />
    </Page>
  );
}
