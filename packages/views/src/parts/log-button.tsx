import type { Log } from '@lek/presenters';
import { Button, Code, Modal, Stack, Text } from '@mantine/core';
import { useState, type ReactElement } from 'react';
import { useRoot } from '../app/root-context.ts';

export function LogButton({ size }: { size?: 'compact-sm' }): ReactElement | null {
  const root = useRoot();
  const [log, setLog] = useState<Log | 'unreachable' | null>(null);
  if (!root.hasHost) return null;
  return (
    <>
      <Button variant="default" size={size} onClick={() => root.readLog().then(setLog)}>
        Show the log
      </Button>
      <Modal opened={log !== null} onClose={() => setLog(null)} title="The log" size="xl" centered zIndex={500}>
        {log === 'unreachable' && (
          <Text size="sm">
            LEK is not answering. Its log is the file lek.log, in the folder where this system keeps logs.
          </Text>
        )}
        {log && log !== 'unreachable' && (
          <Stack gap="sm">
            <Text size="sm" style={{ overflowWrap: 'anywhere' }}>
              It holds no amounts, descriptions or passwords, so it is safe to send with a report. It is kept in{' '}
              <Code>{log.file}</Code>
            </Text>
            <Code block mah={320} tabIndex={0}>
              {log.lastLines.join('\n') || 'Nothing has been logged.'}
            </Code>
          </Stack>
        )}
      </Modal>
    </>
  );
}
