import type { Post } from '@lek/domain';
import { createPostsPresenter, links, takenBy } from '@lek/presenters';
import { Box, Button, Flex, Group, Text } from '@mantine/core';
import { IconLock } from '@tabler/icons-react';
import type { ReactElement } from 'react';
import { useStore } from 'zustand';
import { useFormat, usePresenter } from '../app/session.ts';
import { Empty } from '../parts/empty.tsx';
import { Link, LinkButton } from '../parts/link.tsx';
import { Page, Panel } from '../parts/page.tsx';
import { ProblemAlert } from '../parts/progress.tsx';
import { VirtualList } from '../parts/virtual-list.tsx';
import { NextPost } from './next-post.tsx';

function EarlierPost({ post, onReopen }: { post: Post; onReopen?: () => void }): ReactElement {
  const format = useFormat();
  return (
    <Group px="md" py={7} gap={6} wrap="nowrap">
      <Box flex={1} miw={0}>
        <Text size="sm" fw={500}>
          <Link to={links.transactions(takenBy(post))}>
            Post {post.id}, up to {format.date(post.through)}
          </Link>
        </Text>
        <Text size="xs" c="dimmed">
          Made {format.instant(post.postedAtMs)}
        </Text>
      </Box>
      {onReopen && (
        <Button size="compact-xs" variant="default" aria-label={`Reopen post ${post.id}`} onClick={onReopen}>
          Reopen
        </Button>
      )}
      <LinkButton
        to={links.summary(takenBy(post))}
        size="compact-xs"
        variant="subtle"
        aria-label={`Summary of post ${post.id}`}
      >
        Summary
      </LinkButton>
    </Group>
  );
}

export default function PostsScreen(): ReactElement {
  const presenter = usePresenter(createPostsPresenter);
  const problem = useStore(presenter.reopening.state, (state) => state.problem);
  const empty = (
    <Empty icon={IconLock} title="No posts yet">
      Many families post once a week, after going through the receipts together.
    </Empty>
  );
  return (
    <Page title="Posts" subtitle="Post when you all agree on the books. What is posted can no longer be changed.">
      <Flex gap={14} wrap="wrap" align="start">
        <Box flex="3 1 460px" miw={0}>
          <NextPost presenter={presenter} />
        </Box>
        <Flex flex="2 1 320px" miw={0} h="max(360px, var(--lek-window-height) - 160px)" direction="column" gap="xs">
          <ProblemAlert problem={problem} />
          <Panel title="Earlier posts" flush fill>
            <VirtualList pager={presenter.posts} label="Earlier posts" rowHeight={52} empty={empty}>
              {(post, index) => (
                <EarlierPost post={post} onReopen={index === 0 ? () => void presenter.reopen(post) : undefined} />
              )}
            </VirtualList>
          </Panel>
        </Flex>
      </Flex>
    </Page>
  );
}
