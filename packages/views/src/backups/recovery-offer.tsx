import type { HostClient } from '@lek/contract';
import { createRecovery } from '@lek/presenters';
import { Button, Stack, Text } from '@mantine/core';
import { useEffect, useState, type ReactElement } from 'react';
import { useStore } from 'zustand';
import { ProblemAlert } from '../parts/progress.tsx';
import { useGate } from '../start/gate-context.ts';

export function RecoveryOffer({ host }: { host: HostClient }): ReactElement | null {
  const gate = useGate();
  const [presenter] = useState(() => createRecovery(gate, host));
  useEffect(() => presenter.start(), [presenter]);
  const { when } = useStore(presenter.state);
  const { busy, problem } = useStore(presenter.submission.state);
  if (when === null) return null;
  return (
    <Stack gap="xs" align="flex-start" mb="xs">
      <Text size="sm">
        The latest good backup is from {when}. Restoring it leaves out what was entered since, and keeps the present
        file beside it.
      </Text>
      <Button size="compact-sm" loading={busy} onClick={presenter.restore}>
        Restore that backup
      </Button>
      <ProblemAlert problem={problem} />
    </Stack>
  );
}
