import { money } from '@lek/domain';
import { createEditor, createTransactionList, idFrom, type Editor, type Params } from '@lek/presenters';
import { Button, Kbd, SimpleGrid, Text } from '@mantine/core';
import type { ReactElement } from 'react';
import { useStore } from 'zustand';
import { useAddress, usePresenter, useSession } from '../app/session.ts';
import { Empty } from '../parts/empty.tsx';
import { Page, Panel } from '../parts/page.tsx';
import { TransactionListView } from '../transactions/transaction-list.tsx';
import { EditorWithReceipts } from './editor-with-receipts.tsx';

function Tips(): ReactElement {
  const { typing } = useSession();
  return (
    <SimpleGrid cols={{ base: 1, sm: 3 }} spacing="xl" verticalSpacing="xs" px="md" c="dimmed" visibleFrom="sm">
      <Text size="sm">
        <Kbd size="xs">Enter</Kbd> saves and starts the next. <Kbd size="xs">Shift</Kbd> <Kbd size="xs">Enter</Kbd> adds
        an item, for the part of a receipt that is someone else’s.
      </Text>
      <Text size="sm">
        Start typing a description you have used before and press <Kbd size="xs">Tab</Kbd>. The rest is filled in from
        last time.
      </Text>
      <Text size="sm">
        Amounts can be sums, such as {typing.amountText(money(1240))}+3*2. A date can be “yesterday”, “fri” or just the
        day of the month.
      </Text>
    </SimpleGrid>
  );
}

function Entered({ editor }: { editor: Editor }): ReactElement {
  const list = usePresenter((session) =>
    createTransactionList(session, () => ({ numbers: { from: editor.state.getState().entered[0] } })),
  );
  return (
    <Panel title="Just entered" flush fill>
      <TransactionListView list={list} empty={<Empty title="Nothing entered yet" />} />
    </Panel>
  );
}

function NewTransaction({ params }: { params: Params }): ReactElement {
  const editor = usePresenter((session) =>
    createEditor(session, { copy: idFrom(params.copy), accountId: idFrom(params.account) }),
  );
  const hasEntered = useStore(editor.state, (state) => state.entered.length > 0);
  const clear = (
    <Button variant="subtle" color="gray" onClick={editor.clear}>
      Clear
    </Button>
  );
  return (
    <Page title="New transaction">
      <Panel>
        <EditorWithReceipts editor={editor} actions={clear} />
      </Panel>
      {hasEntered ? (
        <div style={{ display: 'flex', maxHeight: 480 }}>
          <Entered editor={editor} />
        </div>
      ) : (
        <Tips />
      )}
    </Page>
  );
}

export default function NewTransactionScreen(): ReactElement {
  const { params = {} } = useAddress();
  return <NewTransaction key={params.copy} params={params} />;
}
