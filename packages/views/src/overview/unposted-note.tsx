import { hashOf, links, type OverviewPresenter } from '@lek/presenters';
import { Box, Button, Group, Text } from '@mantine/core';
import { IconLock } from '@tabler/icons-react';
import type { ReactElement } from 'react';
import { useFormat, usePersonId } from '../app/session.ts';
import { Link } from '../parts/link.tsx';
import { Panel } from '../parts/page.tsx';
import { Loaded } from '../parts/progress.tsx';

export function UnpostedNote({ presenter }: { presenter: OverviewPresenter }): ReactElement {
  const format = useFormat();
  const rows = links.transactions({ posts: { kind: 'unposted' }, participantId: usePersonId() ?? undefined });
  return (
    <Panel>
      <Loaded query={presenter.unposted}>
        {({ count, lastPost }) => (
          <Group justify="space-between" gap="xs" wrap="nowrap">
            <Box>
              <Text fw={600}>
                {count === 0 ? (
                  'Everything is posted'
                ) : (
                  <Link to={rows}>{format.count(count, 'transaction')} to post</Link>
                )}
              </Text>
              <Text size="xs" c="dimmed">
                {lastPost ? `Posted up to ${format.date(lastPost.through)}` : 'Post once you all agree on them'}
              </Text>
            </Box>
            {count > 0 && (
              <Button
                component="a"
                href={hashOf({ screen: 'posts' })}
                size="xs"
                variant="default"
                flex="none"
                leftSection={<IconLock size={14} />}
              >
                Post…
              </Button>
            )}
          </Group>
        )}
      </Loaded>
    </Panel>
  );
}
