import { Box, Button, Table } from '@mantine/core';
import { IconChartBar, IconTable } from '@tabler/icons-react';
import { useState, type ReactElement, type ReactNode } from 'react';
import { Panel } from './page.tsx';

export interface Figures {
  /** The first names the rows. The rest are figures. */
  readonly columns: readonly string[];
  readonly rows: readonly (readonly ReactNode[])[];
}

function FiguresTable({ title, figures }: { title: string; figures: Figures }): ReactElement {
  return (
    <Box mah={300} tabIndex={0} role="group" aria-label={`${title}, as figures`} style={{ overflow: 'auto' }}>
      <Table stickyHeader style={{ whiteSpace: 'nowrap', fontVariantNumeric: 'tabular-nums' }}>
        <Table.Thead>
          <Table.Tr>
            {figures.columns.map((column, index) => (
              <Table.Th
                key={index}
                ta={index > 0 ? 'right' : undefined}
                maw={160}
                className="lek-truncate"
                title={column}
              >
                {column}
              </Table.Th>
            ))}
          </Table.Tr>
        </Table.Thead>
        <Table.Tbody>
          {figures.rows.map(([name, ...cells], row) => (
            <Table.Tr key={row}>
              <Table.Th scope="row" fw={400} maw={220} className="lek-truncate">
                {name}
              </Table.Th>
              {cells.map((cell, index) => (
                <Table.Td key={index} ta="right">
                  {cell}
                </Table.Td>
              ))}
            </Table.Tr>
          ))}
        </Table.Tbody>
      </Table>
    </Box>
  );
}

/** A chart, with the same figures as a table one press away. */
export function ChartFrame({
  title,
  figures,
  children,
}: {
  title: string;
  figures: Figures;
  children: ReactNode;
}): ReactElement {
  const [asText, setAsText] = useState(false);
  const toggle = (
    <Button
      size="compact-xs"
      variant="subtle"
      color="gray"
      data-screen-only
      aria-label={`${title}: show ${asText ? 'chart' : 'figures'}`}
      leftSection={asText ? <IconChartBar size={14} /> : <IconTable size={14} />}
      onClick={() => setAsText(!asText)}
    >
      {asText ? 'Chart' : 'Figures'}
    </Button>
  );
  return (
    <Panel title={title} actions={toggle}>
      {asText ? <FiguresTable title={title} figures={figures} /> : children}
    </Panel>
  );
}
