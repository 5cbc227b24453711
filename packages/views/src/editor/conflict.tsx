import type { Transaction, TransactionDraft } from '@lek/domain';
import type { Editor } from '@lek/presenters';
import { Alert, Button, Paper, SimpleGrid, Stack, Text, Title } from '@mantine/core';
import { IconGitCompare } from '@tabler/icons-react';
import type { ReactElement, ReactNode } from 'react';
import { useFormat } from '../app/session.ts';
import { LinesTable } from '../transactions/lines-table.tsx';

function Version({
  title,
  transaction,
  children,
}: {
  title: string;
  transaction: TransactionDraft | null | undefined;
  children: ReactNode;
}): ReactElement {
  const format = useFormat();
  return (
    <Paper component="section" aria-label={title} withBorder p="sm">
      <Stack gap="xs" h="100%" align="start">
        <Title order={2}>{title}</Title>
        <Text size="sm" style={{ overflowWrap: 'anywhere' }}>
          {transaction
            ? `${format.date(transaction.date)} · ${transaction.description}`
            : transaction === null
              ? 'Deleted.'
              : 'As in the form below.'}
        </Text>
        {transaction && <LinesTable transaction={transaction} />}
        {children}
      </Stack>
    </Paper>
  );
}

interface Props {
  editor: Editor;
  mine: TransactionDraft | undefined;
  theirs: Transaction | null;
}

export function Conflict({ editor, mine, theirs }: Props): ReactElement {
  return (
    <>
      <Alert color="orange" icon={<IconGitCompare size={18} />} py="xs">
        Someone {theirs ? 'changed' : 'deleted'} this transaction while you were editing it. Yours has not been saved
        yet.
      </Alert>
      <SimpleGrid cols={{ base: 1, sm: 2 }}>
        <Version title="Their version" transaction={theirs}>
          <Button mt="auto" variant="default" onClick={editor.takeTheirs}>
            {theirs ? 'Take theirs' : 'Leave it deleted'}
          </Button>
        </Version>
        <Version title="Your version" transaction={mine}>
          <Button mt="auto" onClick={editor.keepMine}>
            {theirs ? 'Keep mine' : 'Save mine as new'}
          </Button>
        </Version>
      </SimpleGrid>
    </>
  );
}
