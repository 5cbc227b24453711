import { Button, Group } from '@mantine/core';
import { IconAlertTriangle } from '@tabler/icons-react';
import { Component, type ReactNode } from 'react';
import { Empty } from './empty.tsx';
import { LogButton } from './log-button.tsx';

interface State {
  readonly message: string | null;
}

export class ErrorBoundary extends Component<{ children: ReactNode }, State> {
  override state: State = { message: null };

  static getDerivedStateFromError(error: unknown): State {
    return { message: error instanceof Error ? error.message : String(error) };
  }

  override render(): ReactNode {
    if (this.state.message === null) return this.props.children;
    const waysOn = (
      <Group gap="xs">
        <Button onClick={() => location.reload()}>Reload</Button>
        <LogButton />
      </Group>
    );
    return (
      <Empty icon={IconAlertTriangle} title="This screen could not be shown" action={waysOn}>
        Everything you saved is safe. The cause: {this.state.message}
      </Empty>
    );
  }
}
