import { createServerReset } from '@lek/presenters';
import { Button, Group, Modal, Text } from '@mantine/core';
import { useState, type ReactElement } from 'react';
import { useStore } from 'zustand';
import { ResetDialog } from './reset-dialog.tsx';
import { useRoot } from '../app/root-context.ts';

/** What the strip offers to an admin of a server for testing. */
export function ServerReset(): ReactElement {
  const root = useRoot();
  const [presenter] = useState(() => createServerReset(root));
  const { problem } = useStore(presenter.submission.state);
  return (
    <>
      <button type="button" data-screen-only onClick={presenter.askToReset}>
        Reset
      </button>
      <ResetDialog presenter={presenter} />
      <Modal
        opened={problem !== null}
        onClose={presenter.submission.clear}
        title="Reset the testing database"
        withCloseButton={false}
        centered
        zIndex={400}
      >
        <Text size="sm" role="alert">
          {problem?.message}
        </Text>
        <Group justify="end" mt="lg">
          <Button variant="default" data-autofocus onClick={presenter.submission.clear}>
            Close
          </Button>
        </Group>
      </Modal>
    </>
  );
}
