import type { HistoryEntry } from '@lek/contract';
import { canUndo, createHistoryPresenter, type HistoryPresenter } from '@lek/presenters';
import { Box, Button, Flex, Group, Text, UnstyledButton } from '@mantine/core';
import { IconChevronDown, IconChevronRight, IconHistory } from '@tabler/icons-react';
import type { ReactElement } from 'react';
import { useStore } from 'zustand';
import { useFormat, usePresenter } from '../app/session.ts';
import { Empty } from '../parts/empty.tsx';
import { Page, Panel } from '../parts/page.tsx';
import { ProblemAlert } from '../parts/progress.tsx';
import { VirtualList } from '../parts/virtual-list.tsx';
import { Changes } from './changes.tsx';

function Entry({ presenter, entry }: { presenter: HistoryPresenter; entry: HistoryEntry }): ReactElement {
  const { revision, label, actor, atMs } = entry;
  const opened = useStore(presenter.state, (state) => state.opened?.revision === revision);
  const undoing = useStore(presenter.state, (state) => state.undoing === revision);
  const { busy, problem } = useStore(presenter.reverting.state);
  const format = useFormat();
  const Chevron = opened ? IconChevronDown : IconChevronRight;
  return (
    <>
      <Group gap="xs" pr="sm" wrap="nowrap">
        <UnstyledButton
          flex={1}
          miw={0}
          py={9}
          pl={14}
          fz="sm"
          aria-expanded={opened}
          onClick={() => presenter.toggle(entry)}
        >
          <Group gap={10} wrap="nowrap">
            <Chevron size={16} color="var(--mantine-color-dimmed)" style={{ flex: 'none' }} />
            <Flex flex={1} miw={0} columnGap="md" justify="space-between" direction={{ base: 'column', sm: 'row' }}>
              <span className="lek-truncate" title={label}>
                {label}
              </span>
              <Text span inherit c="dimmed" flex="none" maw={320} truncate>
                {actor ?? 'This computer'} · {format.instant(atMs)}
              </Text>
            </Flex>
          </Group>
        </UnstyledButton>
        <Button
          size="compact-xs"
          variant="subtle"
          flex="none"
          aria-label={`Undo: ${label}`}
          disabled={!canUndo(entry)}
          loading={undoing && busy}
          onClick={() => void presenter.undo(entry)}
        >
          Undo
        </Button>
      </Group>
      {undoing && problem && (
        <Box px="md" pb="sm">
          <ProblemAlert problem={{ message: `This cannot be undone now. ${problem.message}` }} />
        </Box>
      )}
      {opened && <Changes presenter={presenter} entry={entry} />}
    </>
  );
}

export default function HistoryScreen(): ReactElement {
  const presenter = usePresenter(createHistoryPresenter);
  const empty = (
    <Empty icon={IconHistory} title="Nothing has been changed yet">
      Whatever anyone enters, edits or deletes will be listed here.
    </Empty>
  );
  return (
    <Page title="History" subtitle="Who changed what, and when. Open a line to see before and after." fill>
      <Panel flush fill>
        <VirtualList pager={presenter.entries} label="Changes" empty={empty}>
          {(entry) => <Entry presenter={presenter} entry={entry} />}
        </VirtualList>
      </Panel>
    </Page>
  );
}
