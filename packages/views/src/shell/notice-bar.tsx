import { Button, CloseButton, Group, Paper, Text } from '@mantine/core';
import { IconAlertCircle, IconCircleCheck } from '@tabler/icons-react';
import { useEffect, type ReactElement } from 'react';
import { useStore } from 'zustand';
import { useSession } from '../app/session.ts';
import classes from './shell.module.css';

const SHOWN_MS = 7000;

export function NoticeBar(): ReactElement {
  const { notices } = useSession();
  const { notice } = useStore(notices.state);

  useEffect(() => {
    // A problem stays until it has been read.
    if (notice?.tone !== 'done') return undefined;
    const timer = setTimeout(notices.dismiss, SHOWN_MS);
    return () => clearTimeout(timer);
  }, [notice, notices]);

  return (
    <div className={classes.notice} role="status" aria-label="Notices" data-screen-only>
      {notice && (
        <Paper key={notice.id} withBorder shadow="lg" py={6} pl="sm" pr={6}>
          <Group gap="xs" wrap="nowrap">
            {notice.tone === 'done' ? (
              <IconCircleCheck size={18} color="var(--lek-good)" style={{ flex: 'none' }} />
            ) : (
              <IconAlertCircle size={18} color="var(--lek-bad)" style={{ flex: 'none' }} />
            )}
            <Text size="sm" lineClamp={4} style={{ overflowWrap: 'anywhere' }}>
              {notice.message}
            </Text>
            {notice.action && (
              <Button variant="subtle" size="compact-sm" flex="none" onClick={notice.action.run}>
                {notice.action.label}
              </Button>
            )}
            <CloseButton aria-label="Dismiss" onClick={notices.dismiss} />
          </Group>
        </Paper>
      )}
    </div>
  );
}
