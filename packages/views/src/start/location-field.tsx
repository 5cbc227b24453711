import type { FamilyForm } from '@lek/presenters';
import { Anchor, Text, TextInput } from '@mantine/core';
import { useState, type ReactElement } from 'react';
import { useStore } from 'zustand';
import { useRoot } from '../app/root-context.ts';

export function LocationField({ form }: { form: FamilyForm }): ReactElement {
  const browse = useRoot().fileDialog('save');
  const location = useStore(form.state, (state) => state.location);
  const [shown, setShown] = useState(location !== '');

  async function choose(): Promise<void> {
    const chosen = browse ? await browse() : '';
    if (chosen === null) return;
    form.set({ location: chosen });
    setShown(true);
  }

  if (shown) {
    return (
      <TextInput
        aria-label="Where to keep it"
        placeholder="The full path of a new .lek file, or a postgres:// address"
        flex="1 1 280px"
        autoFocus
        spellCheck={false}
        value={location}
        onChange={(event) => form.set({ location: event.currentTarget.value })}
      />
    );
  }
  return (
    <Text size="sm" c="dimmed">
      It is kept in one file on this computer.{' '}
      <Anchor component="button" type="button" size="sm" underline="always" onClick={choose}>
        Choose where
      </Anchor>
    </Text>
  );
}
