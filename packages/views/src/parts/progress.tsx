import type { Loader as Loads, Problem, Query } from '@lek/presenters';
import { Alert, Button, Group, Loader, Text } from '@mantine/core';
import { IconAlertCircle } from '@tabler/icons-react';
import { useEffect, useState, type ReactElement, type ReactNode } from 'react';
import { useStore } from 'zustand';
import { LogButton } from './log-button.tsx';

const PATIENCE_MS = 500;

/** Mount it while work runs. It appears only once that has taken half a second. */
export function Working({
  label = 'Loading…',
  onCancel,
}: {
  label?: string;
  onCancel?: () => void;
}): ReactElement | null {
  const [slow, setSlow] = useState(false);
  useEffect(() => {
    const timer = setTimeout(() => setSlow(true), PATIENCE_MS);
    return () => clearTimeout(timer);
  }, []);
  if (!slow) return null;
  return (
    <Group role="status" justify="center" gap="xs" p="xs" data-screen-only>
      <Loader size="xs" />
      <Text size="sm" c="dimmed">
        {label}
      </Text>
      {onCancel && (
        <Button size="compact-sm" variant="subtle" onClick={onCancel}>
          Cancel
        </Button>
      )}
    </Group>
  );
}

/** For a problem that has no field to stand beside. */
export function ProblemAlert({
  problem,
  onRetry,
}: {
  problem: (Pick<Problem, 'message'> & Partial<Problem>) | null;
  onRetry?: () => void;
}): ReactElement | null {
  if (!problem) return null;
  return (
    <Alert color="red" py="xs" flex="none" icon={<IconAlertCircle size={18} />}>
      <Group justify="space-between" gap="xs" style={{ overflowWrap: 'anywhere' }}>
        {problem.message}
        {problem.code === 'UNEXPECTED' && <LogButton size="compact-sm" />}
        {onRetry && (
          <Button size="compact-sm" variant="default" onClick={onRetry}>
            Try again
          </Button>
        )}
      </Group>
    </Alert>
  );
}

export function LoadProgress({ of: loader }: { of: Loads }): ReactElement {
  const busy = useStore(loader.state, (state) => state.busy);
  const problem = useStore(loader.state, (state) => state.problem);
  return busy ? (
    <Working onCancel={loader.cancel} />
  ) : (
    <ProblemAlert problem={problem} onRetry={() => void loader.reload()} />
  );
}

/** Draws a query's data once it is there, with progress and problems taken care of. */
export function Loaded<Data>({
  query,
  children,
}: {
  query: Query<Data>;
  children: (data: Data) => ReactNode;
}): ReactElement {
  const data = useStore(query.state, (state) => state.data);
  return (
    <>
      <LoadProgress of={query} />
      {data !== undefined && children(data)}
    </>
  );
}
