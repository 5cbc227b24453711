import type { BackupRow, BackupsPresenter } from '@lek/presenters';
import { Button, Group, Modal, Stack, Text, TextInput } from '@mantine/core';
import { useInputState } from '@mantine/hooks';
import type { ReactElement, ReactNode } from 'react';
import { useStore } from 'zustand';
import { useRoot } from '../app/root-context.ts';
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
            Browse…
          </Button>
        )}
        <Button variant="default" ml="auto" disabled={busy} onClick={() => presenter.ask(null)}>
          Cancel
        </Button>
        <Button type="submit" color={color} loading={busy}>
          {action}
        </Button>
      </Group>
    </Stack>
  );
}

const SAFETY_NET = 'The ledger as it is now is backed up first, so you can come back to it.';

export function BackupDialogs({ presenter }: { presenter: BackupsPresenter }): ReactElement {
  const browse = useRoot().fileDialog('open');
  const { asking } = useStore(presenter.state);
  const about = typeof asking === 'object' ? asking : null;
  const title = asking === 'folder' ? 'Where backups go' : `${about?.to === 'remove' ? 'Delete' : 'Restore'} a backup`;
  return (
    <Modal opened={asking !== null} onClose={() => presenter.ask(null)} title={title} centered>
      {asking === 'folder' && (
        <DialogForm
          presenter={presenter}
          action="Use this folder"
          field={{ label: 'Folder', description: 'Its full path. Leave it empty for the usual one.' }}
          onSubmit={presenter.chooseFolder}
        >
          Another disk or a synced folder also protects you if this computer is lost. Earlier backups stay where they
          are, and are still listed.
        </DialogForm>
      )}
      {asking === 'file' && (
        <DialogForm
          presenter={presenter}
          action="Restore"
          field={{ label: 'Backup file', description: 'Its full path', browse }}
          onSubmit={presenter.restoreFile}
        >
          The file is checked, and then replaces the whole ledger. {SAFETY_NET}
        </DialogForm>
      )}
      {about?.to === 'restore' && (
        <DialogForm
          presenter={presenter}
          action="Restore"
          row={about.row}
          onSubmit={() => presenter.restore(about.row)}
        >
          The whole ledger goes back to how it was on {about.row.when}, for everyone. {SAFETY_NET}
        </DialogForm>
      )}
      {about?.to === 'remove' && (
        <DialogForm
          presenter={presenter}
          action="Delete for good"
          color="red.9"
          row={about.row}
          onSubmit={() => presenter.remove(about.row)}
        >
          The backup of {about.row.when} is deleted, and that cannot be undone.
          {about.row.isOnlyCopy && <b> It has changes that are nowhere else.</b>}
        </DialogForm>
      )}
    </Modal>
  );
}
