import type { StatementPreview } from '@lek/presenters';
import { Alert, Button, Popover, ScrollArea, Text } from '@mantine/core';
import { IconAlertTriangle } from '@tabler/icons-react';
import type { ReactElement } from 'react';
import { useFormat } from '../app/session.ts';

const MAX_LINES_SHOWN = 300;

export function Notes({ notes }: Pick<StatementPreview, 'notes'>): ReactElement | null {
  if (notes.length === 0) return null;
  return (
    <Alert color="orange" py="xs" flex="none" icon={<IconAlertTriangle size={18} />}>
      {notes.map((note) => (
        <div key={note}>{note}</div>
      ))}
    </Alert>
  );
}

export function SkippedLines({ skipped }: Pick<StatementPreview, 'skipped'>): ReactElement | null {
  const format = useFormat();
  if (skipped.length === 0) return null;
  return (
    <Popover position="bottom-end" width="min(520px, 90vw)" shadow="md" trapFocus returnFocus>
      <Popover.Target>
        <Button size="xs" variant="subtle">
          {format.count(skipped.length, 'line')} skipped
        </Button>
      </Popover.Target>
      <Popover.Dropdown>
        <ScrollArea.Autosize mah={280} viewportProps={{ tabIndex: 0 }}>
          {skipped.slice(0, MAX_LINES_SHOWN).map(({ line, reason, text }, place) => (
            <Text key={place} size="sm" truncate>
              Line {line}, {reason}:{' '}
              <Text span inherit c="dimmed">
                {text}
              </Text>
            </Text>
          ))}
          {skipped.length > MAX_LINES_SHOWN && <Text size="sm">and {skipped.length - MAX_LINES_SHOWN} more</Text>}
        </ScrollArea.Autosize>
      </Popover.Dropdown>
    </Popover>
  );
}
