import type { ContentsShown } from '@lek/presenters';
import { ScrollArea, Table } from '@mantine/core';
import type { ReactElement } from 'react';

export function BackupContents({ contents }: { contents: ContentsShown }): ReactElement {
  const rows = [
    { name: 'Holds', amount: contents.transactions },
    { name: 'Last change', amount: contents.lastChange },
    ...contents.balances,
  ];
  return (
    <ScrollArea.Autosize mah={260} viewportProps={{ tabIndex: 0 }}>
      <Table aria-label="What the backup holds" withTableBorder fz="sm">
        <Table.Tbody>
          {rows.map(({ name, amount }, index) => (
            <Table.Tr key={index}>
              <Table.Th scope="row" fw={400} miw={110} style={{ overflowWrap: 'anywhere' }}>
                <bdi>{name}</bdi>
              </Table.Th>
              <Table.Td ta="right" style={{ fontVariantNumeric: 'tabular-nums', overflowWrap: 'anywhere' }}>
                {amount}
              </Table.Td>
            </Table.Tr>
          ))}
        </Table.Tbody>
      </Table>
    </ScrollArea.Autosize>
  );
}
