import type { BackupQuestion, BackupRow } from '@lek/presenters';
import { ActionIcon, Badge, Button, Group, Text } from '@mantine/core';
import { IconDatabaseExport, IconTrash } from '@tabler/icons-react';
import type { ReactElement } from 'react';
import { useTranslate } from '../app/session.ts';
import { Empty } from '../parts/empty.tsx';
import classes from './backups.module.css';

function Holds({ row: { contents, isOnlyCopy } }: { row: BackupRow }): ReactElement {
  const t = useTranslate();
  if (!contents) {
    return (
      <Text size="sm" c="var(--lek-bad)" className={classes.holds}>
        {t('backups.damaged')}
      </Text>
    );
  }
  return (
    <div className={classes.holds}>
      <Text size="sm">
        {t('backups.holds', { transactions: contents.transactions })} <bdi>{contents.lastChange}</bdi>
      </Text>
      <Text size="sm" c="dimmed" lineClamp={2}>
        {contents.balances.map(({ name, amount }) => `${name}\u00a0${amount}`).join(' · ')}
      </Text>
      {isOnlyCopy && (
        <Badge color="orange" mt={4}>
          {t('backups.isOnlyCopy')}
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
  const t = useTranslate();
  if (rows.length === 0) {
    return (
      <Empty icon={IconDatabaseExport} title={t('backups.none')}>
        {t('backups.noneAdvice')}
      </Empty>
    );
  }
  return (
    <ul aria-label={t('backups.title')} className={classes.list}>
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
              aria-label={t('backups.restoreRowLabel', { when: row.when })}
              onClick={() => onAsk({ to: 'restore', row })}
            >
              {t('backups.restoreRow')}
            </Button>
            <ActionIcon
              aria-label={t('backups.deleteRowLabel', { when: row.when })}
              onClick={() => onAsk({ to: 'remove', row })}
            >
              <IconTrash size={16} />
            </ActionIcon>
          </Group>
        </li>
      ))}
    </ul>
  );
}
