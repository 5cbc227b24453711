import type { HostStatus } from '@lek/contract';
import { createFamilyForm, createStart, messageAt, type StartPresenter } from '@lek/presenters';
import { Button, Paper, Stack, TextInput } from '@mantine/core';
import { useInputState } from '@mantine/hooks';
import { useState, type ReactElement } from 'react';
import { useStore } from 'zustand';
import { useRoot } from '../app/root-context.ts';
import { submitting } from '../parts/submitting.ts';
import { Choices } from './choices.tsx';
import { FamilyFormView } from './family-form.tsx';
import { Frame } from './frame.tsx';
import { LocationField } from './location-field.tsx';
import { CredentialsForm } from './sign-in.tsx';

interface StepProps {
  presenter: StartPresenter;
  status: HostStatus;
}

function OpenStep({ presenter }: StepProps): ReactElement {
  const [location, setLocation] = useInputState('');
  const { busy, problem } = useStore(presenter.submission.state);
  return (
    <Frame title="Open a ledger" width={520} onBack={() => presenter.show('choose')}>
      <Paper component="form" withBorder p="lg" onSubmit={submitting(() => presenter.open(location))}>
        <Stack>
          <TextInput
            label="Where it is"
            description="The full path of a .lek file on this computer, or a postgres:// address"
            autoFocus
            spellCheck={false}
            value={location}
            onChange={setLocation}
            error={problem?.message}
          />
          <Button type="submit" loading={busy}>
            Open
          </Button>
        </Stack>
      </Paper>
    </Frame>
  );
}

function ConnectStep({ presenter, status }: StepProps): ReactElement {
  const [url, setUrl] = useInputState(status.server?.url ?? '');
  const { problem } = useStore(presenter.submission.state);
  return (
    <Frame
      title="Connect to a server"
      lead="Everyone in the family then works in the same ledger."
      width={420}
      onBack={() => presenter.show('choose')}
    >
      <Paper withBorder p="lg">
        <CredentialsForm
          name={status.server?.name}
          submission={presenter.submission}
          onSubmit={(credentials) => presenter.connect({ ...credentials, url })}
        >
          <TextInput
            label="Server address"
            size="md"
            placeholder="https://ledger.example.org"
            autoFocus={!status.server}
            spellCheck={false}
            value={url}
            onChange={setUrl}
            error={messageAt(problem, 'url')}
          />
        </CredentialsForm>
      </Paper>
    </Frame>
  );
}

export default function StartScreen({ status }: { status: HostStatus }): ReactElement {
  const root = useRoot();
  const [presenter] = useState(() => createStart(root));
  // It outlives its step, so that going back loses nothing that was typed.
  const [form] = useState(() => createFamilyForm(root.environment, presenter.create));
  const step = useStore(presenter.state, (state) => state.step);

  if (step === 'choose') return <Choices presenter={presenter} status={status} />;
  if (step === 'open') return <OpenStep presenter={presenter} status={status} />;
  if (step === 'connect') return <ConnectStep presenter={presenter} status={status} />;
  return (
    <Frame
      title="Create your ledger"
      lead="Only the names are needed. Everything but the currency can be changed later."
      onBack={() => presenter.show('choose')}
    >
      <FamilyFormView form={form} action="Create the ledger" choosesCurrency>
        {status.database === 'real' && <LocationField form={form} />}
      </FamilyFormView>
    </Frame>
  );
}
