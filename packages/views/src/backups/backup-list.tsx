import type { BackupQuestion, BackupRow } from '@lek/presenters';
import { ActionIcon, Badge, Button, Group, Text } from '@mantine/core';
import { IconDatabaseExport, IconTrash } from '@tabler/icons-react';
import type { ReactElement } from 'react';
import { Empty } from '../parts/empty.tsx';
import classes from './backups.module.css';

function Holds({ row: { contents, isOnlyCopy } }: { row: BackupRow }): ReactElement {
  if (!contents) {
    return (
      <Text size="sm" c="var(--lek-bad)" className={classes.holds}>
        This backup is damaged, and cannot be read.
      </Text>
    );
  }
  return (
    <div className={classes.holds}>
      <Text size="sm">
        {contents.transactions}. Last change: <bdi>{contents.lastChange}</bdi>
      </Text>
      <Text size="sm" c="dimmed" lineClamp={2}>
        {contents.balances.map(({ name, amount }) => `${name}\u00a0${amount}`).join(' · ')}
      </Text>
      {isOnlyCopy && (
        <Badge color="orange" mt={4}>
          Has changes that are nowhere else
        </Badge>
      )}
    </div>
  );
}

export function BackupList({
  rows,
  onAsk,
}: {
  rows: readonly BackupRow[];
  onAsk: (question: BackupQuestion) => void;
}): ReactElement {
  if (rows.length === 0) {
    return (
      <Empty icon={IconDatabaseExport} title="No backups yet">
        Make the first with “Back up now”.
      </Empty>
    );
  }
  return (
    <ul aria-label="Backups" className={classes.list}>
      {rows.map((row) => (
        <li key={row.path} className={classes.row}>
          <div>
            <Text size="sm" fw={600}>
              {row.when}
            </Text>
            <Text size="sm" c="dimmed">
              {row.reason} · {row.size.replace(' ', '\u00a0')}
            </Text>
          </div>
          <Holds row={row} />
          <Group gap={2} wrap="nowrap">
            <Button
              variant="subtle"
              size="compact-sm"
              disabled={!row.canRestore}
              aria-label={`Restore the backup of ${row.when}`}
              onClick={() => onAsk({ to: 'restore', row })}
            >
              Restore…
            </Button>
            <ActionIcon aria-label={`Delete the backup of ${row.when}`} onClick={() => onAsk({ to: 'remove', row })}>
              <IconTrash size={16} />
            </ActionIcon>
          </Group>
        </li>
      ))}
    </ul>
  );
}
