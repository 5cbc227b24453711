import type { BackupRow, BackupsPresenter } from '@lek/presenters';
import { Button, Group, Modal, Stack, Text, TextInput } from '@mantine/core';
import { useInputState } from '@mantine/hooks';
import type { ReactElement, ReactNode } from 'react';
import { useStore } from 'zustand';
import { useRoot } from '../app/root-context.ts';
import { useTranslate } from '../app/session.ts';
import { ProblemAlert } from '../parts/progress.tsx';
import { submitting } from '../parts/submitting.ts';
import { BackupContents } from './backup-contents.tsx';

interface FormProps {
  presenter: BackupsPresenter;
  action: string;
  /** With a label, the form asks for a path. */
  field?: { label: string; description: string; browse?: () => Promise<string | null> };
  row?: BackupRow;
  color?: string;
  onSubmit: (path: string) => Promise<void>;
  children: ReactNode;
}

function DialogForm({ presenter, action, field, row, color, onSubmit, children }: FormProps): ReactElement {
  const t = useTranslate();
  const [path, setPath] = useInputState('');
  const { busy, problem } = useStore(presenter.submission.state);
  return (
    <Stack component="form" gap="sm" onSubmit={submitting(() => onSubmit(path))}>
      <Text size="sm">{children}</Text>
      {row?.contents && <BackupContents contents={row.contents} />}
      {field ? (
        <TextInput
          label={field.label}
          description={field.description}
          data-autofocus
          spellCheck={false}
          value={path}
          onChange={setPath}
          error={problem?.message}
        />
      ) : (
        <ProblemAlert problem={problem} />
      )}
      <Group gap="xs">
        {field?.browse && (
          <Button variant="default" onClick={async () => setPath((await field.browse?.()) ?? path)}>
            {t('backups.browse')}
          </Button>
        )}
        <Button variant="default" ml="auto" disabled={busy} onClick={() => presenter.ask(null)}>
          {t('backups.cancel')}
        </Button>
        <Button type="submit" color={color} loading={busy}>
          {action}
        </Button>
      </Group>
    </Stack>
  );
}

export function BackupDialogs({ presenter }: { presenter: BackupsPresenter }): ReactElement {
  const t = useTranslate();
  const browse = useRoot().fileDialog('open');
  const { asking } = useStore(presenter.state);
  const about = typeof asking === 'object' ? asking : null;
  const title = t(
    asking === 'folder'
      ? 'backups.folderTitle'
      : about?.to === 'remove'
        ? 'backups.deleteTitle'
        : 'backups.restoreTitle',
  );
  return (
    <Modal opened={asking !== null} onClose={() => presenter.ask(null)} title={title} centered>
      {asking === 'folder' && (
        <DialogForm
          presenter={presenter}
          action={t('backups.useFolder')}
          field={{ label: t('backups.folder'), description: t('backups.folderHint') }}
          onSubmit={presenter.chooseFolder}
        >
          {t('backups.folderAdvice')}
        </DialogForm>
      )}
      {asking === 'file' && (
        <DialogForm
          presenter={presenter}
          action={t('backups.restore')}
          field={{ label: t('backups.file'), description: t('backups.fileHint'), browse }}
          onSubmit={presenter.restoreFile}
        >
          {t('backups.restoreFileWarning')}
        </DialogForm>
      )}
      {about?.to === 'restore' && (
        <DialogForm
          presenter={presenter}
          action={t('backups.restore')}
          row={about.row}
          onSubmit={() => presenter.restore(about.row)}
        >
          {t('backups.restoreWarning', { when: about.row.when })}
        </DialogForm>
      )}
      {about?.to === 'remove' && (
        <DialogForm
          presenter={presenter}
          action={t('backups.delete')}
          color="red.9"
          row={about.row}
          onSubmit={() => presenter.remove(about.row)}
        >
          {t('backups.deleteWarning', { when: about.row.when })}
          {about.row.isOnlyCopy && <b> {t('backups.deleteLosesWork')}</b>}
        </DialogForm>
      )}
    </Modal>
  );
}
