import { createSqlPanel, isWrite, showMs } from '@lek/presenters';
import { Badge, Button, CloseButton, Group, Text, Title, UnstyledButton } from '@mantine/core';
import type { ReactElement } from 'react';
import { useStore } from 'zustand';
import { useRoot } from '../app/root-context.ts';
import { usePresenter } from '../app/session.ts';
import { ProblemAlert } from '../parts/progress.tsx';
import { Statements } from './code.tsx';
import classes from './lab.module.css';

export default function SqlPanel({ onClose }: { onClose: () => void }): ReactElement {
  const root = useRoot();
  const { locale, nowMs } = root.environment;
  const presenter = usePresenter(() => createSqlPanel(root, nowMs));
  const { calls, shown, problem } = useStore(presenter.state);
  return (
    <aside className={classes.panel} aria-label="SQL" data-screen-only>
      <Group className={classes.panelHead} gap="xs" wrap="nowrap">
        <Title order={2}>SQL</Title>
        <Text size="xs" c="dimmed" flex={1} truncate>
          {calls.length > 0
            ? 'Behind each call from this window, latest first'
            : 'Do something, and its SQL appears here'}
        </Text>
        <Button size="compact-xs" variant="subtle" onClick={presenter.clear}>
          Clear
        </Button>
        <CloseButton size="sm" aria-label="Close the SQL panel" onClick={onClose} />
      </Group>
      <div className={classes.calls}>
        {calls.map((call) => (
          <UnstyledButton key={call.id} aria-pressed={call === shown} onClick={() => presenter.show(call)}>
            <span className="lek-truncate">{call.procedure}</span>
            {isWrite(call) && (
              <Badge size="xs" variant="light">
                write
              </Badge>
            )}
            <small>
              {call.statementCount} in {showMs(call.ms, locale)}
            </small>
          </UnstyledButton>
        ))}
      </div>
      <div key={shown?.id} className={classes.shown} role="group" aria-label="Statements" tabIndex={0}>
        <ProblemAlert problem={problem} />
        {shown && <Statements statements={shown.statements} />}
      </div>
    </aside>
  );
}
