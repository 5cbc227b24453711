import type { Editor } from '@lek/presenters';
import { Alert, Box, Button, Group, Stack, Text } from '@mantine/core';
import { IconLock } from '@tabler/icons-react';
import { useEffect, useRef, type KeyboardEvent, type ReactElement, type ReactNode } from 'react';
import { useStore } from 'zustand';
import { useFamily } from '../app/session.ts';
import { BudgetHints } from '../budgets/budget-hints.tsx';
import { ProblemAlert, Working } from '../parts/progress.tsx';
import { submitting } from '../parts/submitting.ts';
import { EffectsTable } from '../transactions/effects-table.tsx';
import { Conflict } from './conflict.tsx';
import classes from './editor.module.css';
import { addAndFocus } from './line-parts.tsx';
import { TransactionFields } from './transaction-fields.tsx';

/** The editor, for new transactions and stored ones alike. `actions` stand beside Save. */
export function EditorForm({ editor, actions }: { editor: Editor; actions?: ReactNode }): ReactElement {
  const { fields, suggestions } = editor;
  const { phase, stored, conflict, problem, refusals, entered } = useStore(editor.state);
  const { form } = useStore(fields.state);
  const shared = useFamily().participants.length > 1;
  const element = useRef<HTMLFormElement>(null);
  const loading = phase === 'loading';

  useEffect(() => {
    element.current?.querySelector<HTMLElement>('[name=description]')?.focus();
  }, [loading, entered]);
  useEffect(() => {
    if (refusals > 0) element.current?.querySelector<HTMLElement>('[aria-invalid=true]')?.focus();
  }, [refusals]);

  if (loading) return problem ? <ProblemAlert problem={problem} /> : <Working />;

  const reading = editor.read();
  const postId = stored?.postId;
  function onKeyDown(event: KeyboardEvent<HTMLFormElement>): void {
    if (editor.state.getState().phase === 'saving' && event.key.length === 1 && !event.ctrlKey && !event.metaKey)
      editor.typeAhead(event.key);
    else if (event.key === 'Enter' && event.shiftKey) addAndFocus(event.currentTarget, 'items', fields.addItem);
    else if (event.key === 'Enter' && (event.ctrlKey || event.metaKey)) void editor.save();
    else return;
    event.preventDefault();
  }

  return (
    <form
      ref={element}
      className={classes.form}
      aria-label="Transaction"
      aria-busy={phase === 'saving'}
      noValidate
      onKeyDown={onKeyDown}
      onSubmit={submitting(editor.save)}
    >
      <Stack gap="sm">
        {postId && (
          <Alert color="gray" role="note" icon={<IconLock size={18} />} py="xs">
            This transaction is in post {postId}, so it is locked. To change it, reopen the posts back to that one under
            Posts.
          </Alert>
        )}
        {conflict && <Conflict editor={editor} mine={reading.draft} theirs={conflict.theirs} />}
        <TransactionFields
          form={form}
          fields={fields}
          reading={reading}
          errors={refusals > 0 ? reading.problems : {}}
          suggestions={suggestions}
          disabled={Boolean(postId)}
        />
        <BudgetHints editor={editor} />
        <ProblemAlert problem={problem} />
        <div className={classes.footer}>
          <Box flex="0 1 440px" miw={0} my="auto">
            {shared && reading.effects.length > 0 && <EffectsTable effects={reading.effects} />}
            {shared && reading.effects.length === 0 && (
              <Text size="sm" c="dimmed">
                {reading.draft ? 'Nobody will owe anything for this.' : 'Who owes what shows here as you type.'}
              </Text>
            )}
          </Box>
          <Group gap="xs" ml="auto" justify="end">
            {phase === 'saving' && <Working label="Saving…" />}
            {actions}
            {!postId && !conflict && <Button type="submit">Save</Button>}
          </Group>
        </div>
      </Stack>
    </form>
  );
}
