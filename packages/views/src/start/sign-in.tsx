import { createSubmission, type Submission } from '@lek/presenters';
import { Button, Paper, PasswordInput, Stack, TextInput } from '@mantine/core';
import { useInputState } from '@mantine/hooks';
import { useState, type ReactElement, type ReactNode } from 'react';
import { useStore } from 'zustand';
import { useRoot, useRootState } from '../app/root-context.ts';
import { ProblemAlert } from '../parts/progress.tsx';
import { submitting } from '../parts/submitting.ts';
import { Frame } from './frame.tsx';

interface Props {
  name?: string;
  submission: Submission;
  onSubmit: (credentials: { name: string; password: string }) => Promise<unknown>;
  /** A field to come first, which then has the focus. */
  children?: ReactNode;
}

export function CredentialsForm({ name: known = '', submission, onSubmit, children }: Props): ReactElement {
  const [name, setName] = useInputState(known);
  const [password, setPassword] = useInputState('');
  const { busy, problem } = useStore(submission.state);
  return (
    <form aria-label="Sign in" onSubmit={submitting(() => onSubmit({ name, password }))}>
      <Stack gap="sm">
        {children}
        <TextInput
          label="Name"
          size="md"
          autoComplete="username"
          autoCapitalize="none"
          autoFocus={!known && !children}
          value={name}
          onChange={setName}
        />
        <PasswordInput
          label="Password"
          size="md"
          autoComplete="current-password"
          autoFocus={Boolean(known)}
          data-autofocus
          value={password}
          onChange={setPassword}
        />
        <ProblemAlert problem={problem?.field === 'url' ? null : problem} />
        <Button type="submit" size="md" mt={4} loading={busy}>
          Sign in
        </Button>
      </Stack>
    </form>
  );
}

export function SignInForm({ name, onSignedIn }: { name?: string; onSignedIn?: () => void }): ReactElement {
  const root = useRoot();
  const [submission] = useState(createSubmission);
  return (
    <CredentialsForm
      name={name}
      submission={submission}
      onSubmit={(credentials) => submission.run(() => root.signIn(credentials).then(onSignedIn))}
    />
  );
}

export function SignInScreen(): ReactElement {
  const root = useRoot();
  const server = useRootState().status?.server;
  return (
    <Frame
      title="Sign in to LEK"
      lead={server?.url ?? 'Whoever looks after your family’s server can give you a name and a password.'}
      width={380}
      onBack={server ? root.showStart : undefined}
    >
      <Paper withBorder p="lg">
        <SignInForm name={server?.name} />
      </Paper>
    </Frame>
  );
}
