import { createBackups, sentence } from '@lek/presenters';
import { Button, Group, Text } from '@mantine/core';
import type { ReactElement } from 'react';
import { useStore } from 'zustand';
import { useRoot } from '../app/root-context.ts';
import { usePresenter, useTranslate } from '../app/session.ts';
import { LogButton } from '../parts/log-button.tsx';
import { Page, Panel } from '../parts/page.tsx';
import { Loaded, ProblemAlert, Working } from '../parts/progress.tsx';
import { BackupDialogs } from './backup-dialogs.tsx';
import { BackupList } from './backup-list.tsx';

export default function BackupsScreen(): ReactElement {
  const t = useTranslate();
  const root = useRoot();
  const presenter = usePresenter((session) => createBackups(session, root));
  const { busy, problem } = useStore(presenter.submission.state);
  const { asking } = useStore(presenter.state);

  const actions = (
    <>
      <LogButton />
      {presenter.isLocal && (
        <Button variant="default" onClick={() => presenter.ask('file')}>
          {t('backups.restoreFromFile')}
        </Button>
      )}
      <Button loading={busy && !asking} onClick={presenter.backUpNow}>
        {t('backups.backUpNow')}
      </Button>
    </>
  );
  return (
    <Page title={t('backups.title')} subtitle={t('backups.subtitle')} actions={actions}>
      <ProblemAlert problem={asking ? null : problem} />
      {busy && !asking && <Working label={t('backups.backingUp')} onCancel={presenter.cancelBackup} />}
      <Loaded query={presenter.list}>
        {({ rows, folder, folderProblem, dailyKept, dailyFailure }) => (
          <>
            {folderProblem && !problem && <ProblemAlert problem={{ message: sentence(folderProblem) }} />}
            {dailyFailure && dailyFailure !== folderProblem && (
              <ProblemAlert problem={{ message: t('backups.dailyFailed', { problem: sentence(dailyFailure) }) }} />
            )}
            <Panel>
              <Group justify="space-between" gap="xs">
                <Text size="sm" flex="1 1 260px" style={{ overflowWrap: 'anywhere' }}>
                  {t('backups.policy', { kept: dailyKept })}
                  <Text component="span" display="block" size="sm" c="dimmed">
                    {folder}
                  </Text>
                </Text>
                {presenter.isLocal && (
                  <Button variant="default" onClick={() => presenter.ask('folder')}>
                    {t('backups.changeFolder')}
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
