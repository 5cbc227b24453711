import type { Resetting } from '@lek/presenters';
import { Button, Group, List, Modal, Stack, Text } from '@mantine/core';
import type { ReactElement } from 'react';
import { useStore } from 'zustand';

/** Undo cannot stand in for this question, since History goes with the rest. */
export function ResetDialog({ presenter }: { presenter: Resetting }): ReactElement | null {
  const question = useStore(presenter.state, (state) => state.resetQuestion);
  const busy = useStore(presenter.submission.state, (state) => state.busy);
  if (!question) return null;
  return (
    <Modal opened onClose={presenter.keepTesting} title="Reset the testing database?" centered zIndex={400}>
      <Stack gap="xs" style={{ overflowWrap: 'anywhere' }}>
        <Text size="sm">{question.lead}</Text>
        {question.losses.length > 0 && (
          <List size="sm" fw={550}>
            {question.losses.map((loss) => (
              <List.Item key={loss}>{loss}</List.Item>
            ))}
          </List>
        )}
        {question.lastChange && (
          <Text size="sm" c="dimmed">
            {question.lastChange}
          </Text>
        )}
        <Text size="sm">{question.kept}</Text>
      </Stack>
      <Group justify="end" mt="lg" gap="xs">
        <Button variant="default" data-autofocus disabled={busy} onClick={presenter.keepTesting}>
          Keep it
        </Button>
        <Button color="red.9" loading={busy} onClick={presenter.resetTesting}>
          Delete it all
        </Button>
      </Group>
    </Modal>
  );
}
