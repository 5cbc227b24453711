import type { HistoryEntry } from '@lek/contract';
import { changePageCount, type ChangeDescription, type HistoryPresenter } from '@lek/presenters';
import { Badge, Box, Group, Pagination, Stack, Table, Text } from '@mantine/core';
import type { ReactElement } from 'react';
import { useFormat } from '../app/session.ts';
import { Loaded } from '../parts/progress.tsx';

const ACTION_COLOURS = { Added: 'green', Changed: 'gray', Deleted: 'red' };

function Change({ change: { title, action, facts } }: { change: ChangeDescription }): ReactElement {
  const [showsBefore, showsAfter] = [action !== 'Added', action !== 'Deleted'];
  return (
    <Box>
      <Group gap={8} wrap="nowrap" mb={2}>
        <Badge color={ACTION_COLOURS[action]} flex="none">
          {action}
        </Badge>
        <Text size="sm" fw={550} truncate title={title}>
          {title}
        </Text>
      </Group>
      {facts.length === 0 && (
        <Text size="sm" c="dimmed">
          It reads the same before and after.
        </Text>
      )}
      <Table
        layout="fixed"
        aria-label={title}
        verticalSpacing={3}
        horizontalSpacing={6}
        style={{ overflowWrap: 'anywhere' }}
      >
        {action === 'Changed' && facts.length > 0 && (
          <Table.Thead>
            <Table.Tr>
              <Table.Td w={96} />
              <Table.Th>Before</Table.Th>
              <Table.Th>After</Table.Th>
            </Table.Tr>
          </Table.Thead>
        )}
        <Table.Tbody>
          {facts.map(({ label, before, after }) => (
            <Table.Tr key={label} style={{ verticalAlign: 'top' }}>
              <Table.Th scope="row" w={96} fw={400} c="dimmed">
                {label}
              </Table.Th>
              {showsBefore && <Table.Td c={showsAfter ? 'dimmed' : undefined}>{before ?? '–'}</Table.Td>}
              {showsAfter && <Table.Td>{after ?? '–'}</Table.Td>}
            </Table.Tr>
          ))}
        </Table.Tbody>
      </Table>
    </Box>
  );
}

export function Changes({ presenter, entry }: { presenter: HistoryPresenter; entry: HistoryEntry }): ReactElement {
  const format = useFormat();
  return (
    <Stack gap="sm" px="md" pb="md" pl={{ sm: 40 }}>
      {!entry.complete && (
        <Text size="sm" c="dimmed">
          This changed {format.count(entry.changeCount, 'record')}, too many to keep each one here, so it cannot be
          undone.
        </Text>
      )}
      <Loaded query={presenter.changes}>
        {(found) =>
          found?.revision === entry.revision && (
            <>
              <Pagination
                size="sm"
                hideWithOnePage
                total={changePageCount(entry, found)}
                value={found.page}
                onChange={(page) => presenter.showPage(entry, page)}
                getControlProps={(control) => ({ 'aria-label': `The ${control} changes` })}
              />
              {found.changes.map((change, index) => (
                <Change key={index} change={change} />
              ))}
            </>
          )
        }
      </Loaded>
    </Stack>
  );
}
