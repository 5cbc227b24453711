import type { Submission } from '@lek/presenters';
import { Button, Group, Text } from '@mantine/core';
import { useHotkeys } from '@mantine/hooks';
import type { ReactElement } from 'react';
import { useStore } from 'zustand';
import { useFormat } from '../app/session.ts';

interface Props {
  /** How many rows have been changed. */
  count: number;
  saving: Submission;
  onSave: () => Promise<void>;
  onDiscard: () => void;
}

/** The actions of a screen whose edits are saved as one batch. */
export function SaveBar({ count, saving, onSave, onDiscard }: Props): ReactElement {
  const format = useFormat();
  const busy = useStore(saving.state, (state) => state.busy);
  const save = (): void => void (count > 0 && onSave());
  useHotkeys([['mod+S', save]], []);
  return (
    <Group gap="xs" wrap="nowrap">
      <Text size="sm" c="dimmed" role="status">
        {count > 0 && format.count(count, 'unsaved change')}
      </Text>
      {count > 0 && (
        <Button variant="default" onClick={onDiscard}>
          Discard
        </Button>
      )}
      <Button disabled={count === 0} loading={busy} aria-keyshortcuts="Control+S" onClick={save}>
        Save
      </Button>
    </Group>
  );
}
