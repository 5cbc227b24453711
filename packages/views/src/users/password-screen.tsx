import { MIN_PASSWORD_LENGTH } from '@lek/contract/roles';
import { createPasswordChange, messageAt } from '@lek/presenters';
import { Box, Button, PasswordInput, Stack } from '@mantine/core';
import { useInputState } from '@mantine/hooks';
import { useState, type ReactElement } from 'react';
import { useStore } from 'zustand';
import { useRoot } from '../app/root-context.ts';
import { useSession } from '../app/session.ts';
import { Page, Panel } from '../parts/page.tsx';
import { ProblemAlert } from '../parts/progress.tsx';
import { submitting } from '../parts/submitting.ts';

export default function PasswordScreen(): ReactElement {
  const root = useRoot();
  const session = useSession();
  const [presenter] = useState(() => createPasswordChange(session, root));
  const { busy, problem } = useStore(presenter.submission.state);
  const [current, setCurrent] = useInputState('');
  const [password, setPassword] = useInputState('');
  return (
    <Page title="Change my password" subtitle="It signs you out on your other devices">
      <Box component="form" maw={420} onSubmit={submitting(() => presenter.save({ current, password }))}>
        <Panel>
          <Stack gap="sm">
            <PasswordInput
              label="Current password"
              autoFocus
              autoComplete="current-password"
              value={current}
              onChange={setCurrent}
              error={messageAt(problem, 'current')}
            />
            <PasswordInput
              label="New password"
              description={`At least ${MIN_PASSWORD_LENGTH} characters`}
              autoComplete="new-password"
              value={password}
              onChange={setPassword}
              error={messageAt(problem, 'password')}
            />
            <ProblemAlert problem={problem?.field ? null : problem} />
            <Button type="submit" ml="auto" loading={busy}>
              Change it
            </Button>
          </Stack>
        </Panel>
      </Box>
    </Page>
  );
}
