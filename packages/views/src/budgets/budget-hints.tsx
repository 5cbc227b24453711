import { createBudgetHints, type Editor } from '@lek/presenters';
import { Group, Text } from '@mantine/core';
import { IconTargetArrow } from '@tabler/icons-react';
import type { ReactElement } from 'react';
import { useStore } from 'zustand';
import { usePresenter } from '../app/session.ts';

/** What is left of the budgets that an editor's form draws on. */
export function BudgetHints({ editor }: { editor: Editor }): ReactElement | null {
  const presenter = usePresenter((session) => createBudgetHints(session, editor));
  useStore(presenter.lines.state);
  useStore(editor.fields.state);
  const hints = presenter.read();
  if (hints.length === 0) return null;
  return (
    <Group role="group" aria-label="Budgets" gap="2px 18px" justify="end">
      {hints.map(({ categoryId, participantId, text, overspent }) => (
        <Text key={`${categoryId} ${participantId}`} size="sm" c={overspent ? 'var(--lek-bad)' : 'dimmed'}>
          <IconTargetArrow size={14} style={{ verticalAlign: -2 }} /> {text}
        </Text>
      ))}
    </Group>
  );
}
