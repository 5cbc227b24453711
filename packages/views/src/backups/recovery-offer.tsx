import { createRecovery } from '@lek/presenters';
import { Button, Stack, Text } from '@mantine/core';
import { useEffect, useState, type ReactElement } from 'react';
import { useStore } from 'zustand';
import { useRoot } from '../app/root-context.ts';
import { ProblemAlert } from '../parts/progress.tsx';

export function RecoveryOffer(): ReactElement | null {
  const root = useRoot();
  const [presenter] = useState(() => createRecovery(root));
  useEffect(() => presenter.start(), [presenter]);
  const { offer } = useStore(presenter.state);
  const { busy, problem } = useStore(presenter.submission.state);
  if (offer === null) return null;
  return (
    <Stack gap="xs" align="flex-start" mb="xs">
      <Text size="sm">
        The latest good backup is from {offer.when}
        {offer.contents && `, with ${offer.contents.transactions}`}. Restoring it leaves out what was entered since. Any
        file that is there now is kept beside it.
      </Text>
      <Button size="compact-sm" loading={busy} onClick={presenter.restore}>
        Restore that backup
      </Button>
      <ProblemAlert problem={problem} />
    </Stack>
  );
}
