import { ledgerExport, type ExportFormat } from '@lek/presenters';
import { Button, SimpleGrid, Stack, Text } from '@mantine/core';
import { IconDownload } from '@tabler/icons-react';
import type { ReactElement } from 'react';
import { useStore } from 'zustand';
import { useSession } from '../app/session.ts';
import { Page, Panel } from '../parts/page.tsx';
import { Working } from '../parts/progress.tsx';
import { useDownloads } from './downloads.ts';

const EXPORTS: readonly { format: ExportFormat; name: string; title: string; about: string }[] = [
  {
    format: 'csv',
    name: 'items',
    title: 'Items, for a spreadsheet',
    about: 'A row for everything bought or earned, with its category and each person’s part.',
  },
  {
    format: 'transactions',
    name: 'transactions',
    title: 'Transactions, for a spreadsheet',
    about: 'A row for each transaction, transfers too, with what it leaves each person owed.',
  },
  {
    format: 'journal',
    name: 'journal',
    title: 'Journal, for hledger or Ledger',
    about: 'Plain-text accounts with a sub-account for each person, and the same totals as Summary.',
  },
  {
    format: 'json',
    name: 'document',
    title: 'Ledger document, for another LEK',
    about: 'The whole ledger as JSON, which Import takes back. Pictures of receipts are not in it; a backup has those.',
  },
];

export default function ExportScreen(): ReactElement {
  const session = useSession();
  const presenter = useDownloads();
  const { making } = useStore(presenter.state);
  return (
    <Page
      title="Export"
      subtitle="The whole ledger, for other programs. To save just one list, use the button at the top of its screen."
    >
      <SimpleGrid cols={{ base: 1, sm: 2 }}>
        {EXPORTS.map(({ format, name, title, about }) => (
          <Panel key={format} title={title}>
            <Stack gap="sm" align="start">
              <Text size="sm" c="dimmed">
                {about}
              </Text>
              <Button
                variant="default"
                leftSection={<IconDownload size={16} />}
                loading={making === name}
                onClick={() => void presenter.download(ledgerExport(session, name, format))}
              >
                Save the {name}
              </Button>
            </Stack>
          </Panel>
        ))}
      </SimpleGrid>
      {making && <Working label="Exporting…" onCancel={presenter.cancel} />}
    </Page>
  );
}
