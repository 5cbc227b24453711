import type { Transaction } from '@lek/domain';
import { links, rowOf, type OverviewPresenter } from '@lek/presenters';
import { Box, Group, Stack, Text } from '@mantine/core';
import { IconLock } from '@tabler/icons-react';
import type { ReactElement } from 'react';
import { useStore } from 'zustand';
import { useAddress, useFamily, useFormat, usePersonId } from '../app/session.ts';
import { Amount } from '../parts/amount.tsx';
import { Link, LinkButton } from '../parts/link.tsx';
import { Panel } from '../parts/page.tsx';
import { Loaded } from '../parts/progress.tsx';
import { SplitBar } from '../parts/split-bar.tsx';

function Latest({ transaction }: { transaction: Transaction }): ReactElement {
  const { split, amount, isFlow } = rowOf(transaction, useFamily(), {}, usePersonId());
  return (
    <Group gap="sm" wrap="nowrap" fz="sm">
      <Box flex={1} className="lek-truncate">
        <Link to={links.edit(transaction.id, useAddress())}>{transaction.description || 'No description'}</Link>
      </Box>
      {transaction.items.length > 0 && <SplitBar weights={split} width={36} />}
      <Box miw={60} ta="right">
        <Amount value={amount} flow={isFlow} />
      </Box>
    </Group>
  );
}

export function UnpostedNote({ presenter }: { presenter: OverviewPresenter }): ReactElement {
  const format = useFormat();
  const rows = links.transactions({ posts: { kind: 'unposted' }, participantId: usePersonId() ?? undefined });
  const waiting = useStore(presenter.unposted.state, ({ data }) => Boolean(data?.count));
  const post = waiting && (
    <LinkButton
      to={{ screen: 'posts' }}
      size="compact-xs"
      variant="subtle"
      color="gray"
      leftSection={<IconLock size={14} />}
    >
      Review and post
    </LinkButton>
  );
  return (
    <Panel title="Unposted" actions={post}>
      <Loaded query={presenter.unposted}>
        {({ count, latest, lastPost }) => (
          <Stack gap={6} mt={-4}>
            {latest.map((transaction) => (
              <Latest key={transaction.id} transaction={transaction} />
            ))}
            <Text size="xs" c="dimmed">
              <Link to={rows}>
                {count === 0 ? 'Nothing is waiting' : `${format.count(count, 'transaction')} in all`}
                {lastPost && ` · last post ${format.date(lastPost.through)}`}
              </Link>
            </Text>
          </Stack>
        )}
      </Loaded>
    </Panel>
  );
}
