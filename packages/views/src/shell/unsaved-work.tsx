import { Button, Group, Modal, Text } from '@mantine/core';
import { useWindowEvent } from '@mantine/hooks';
import type { ReactElement } from 'react';
import { useStore } from 'zustand';
import { useSession } from '../app/session.ts';

/** The one question that undo cannot replace, since what was never saved cannot be brought back. */
export function UnsavedWork(): ReactElement {
  const { navigation } = useSession();
  const asking = useStore(navigation.state, (state) => state.heldBack !== null);
  useWindowEvent('beforeunload', (event) => {
    if (navigation.hasUnsavedWork()) event.preventDefault();
  });
  return (
    <Modal opened={asking} onClose={navigation.stay} title="Leave without saving?" size="sm" centered zIndex={350}>
      <Text size="sm">What you typed here has not been saved.</Text>
      <Group justify="end" mt="lg" gap="xs">
        <Button variant="default" onClick={navigation.leave}>
          Discard
        </Button>
        <Button data-autofocus onClick={navigation.stay}>
          Keep editing
        </Button>
      </Group>
    </Modal>
  );
}
