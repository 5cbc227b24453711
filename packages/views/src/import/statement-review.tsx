import {
  createRulesPresenter,
  passes,
  ROW_FILTERS,
  type ImportPresenter,
  type StatementPreview,
} from '@lek/presenters';
import { Button, Group, SegmentedControl, Stack, Text } from '@mantine/core';
import { IconAdjustmentsHorizontal } from '@tabler/icons-react';
import { useMemo, type ReactElement } from 'react';
import { useStore } from 'zustand';
import { useFamily, useFormat, usePresenter } from '../app/session.ts';
import { Empty } from '../parts/empty.tsx';
import { Panel } from '../parts/page.tsx';
import { AccountPicker } from '../parts/pickers.tsx';
import { VirtualList } from '../parts/virtual-list.tsx';
import classes from './import.module.css';
import { Notes, SkippedLines } from './remarks.tsx';
import { RuleDialog } from './rule-dialog.tsx';
import { StatementRow } from './statement-row.tsx';

const FILTER_WORDS = { all: 'All', new: 'New', matches: 'Matches', known: 'Already here' };

interface Props {
  presenter: ImportPresenter;
  preview: StatementPreview;
}

export function AccountChoices({ presenter, preview: { accounts } }: Props): ReactElement {
  const format = useFormat();
  const family = useFamily();
  return (
    <Group gap="xs lg" align="start">
      {accounts.map(({ bankAccount, currency, rowCount, closing, accountId }, place) => {
        const isForeign = currency !== null && currency !== family.currency;
        const closes =
          closing && !isForeign ? `, closing at ${format.amount(closing.balance)} on ${format.date(closing.date)}` : '';
        return (
          <AccountPicker
            key={place}
            w={300}
            label={accounts.length > 1 ? `${bankAccount ?? currency ?? place + 1} goes to` : 'Account'}
            placeholder={accounts.length > 1 ? 'Left out' : 'Choose the account'}
            description={`${format.count(rowCount, 'row')}${isForeign ? ` in ${currency}, which this ledger cannot take` : closes}`}
            inputWrapperOrder={['label', 'input', 'description']}
            disabled={isForeign}
            value={accountId}
            onChange={(id) => presenter.setAccount(place, id)}
            onClear={() => presenter.setAccount(place, null)}
          />
        );
      })}
    </Group>
  );
}

export function StatementReview({
  presenter,
  preview,
  correcting,
  onCorrect,
}: Props & { correcting: boolean; onCorrect: () => void }): ReactElement {
  const format = useFormat();
  const rules = usePresenter(createRulesPresenter);
  const filter = useStore(presenter.state, (state) => state.filter);
  const filters = useMemo(
    () =>
      ROW_FILTERS.map((value) => ({
        value,
        label: `${FILTER_WORDS[value]} ${format.number(preview.rows.filter((row) => passes(row, value)).length)}`,
      })),
    [preview, format],
  );
  const header = (
    <div className={classes.row} data-header>
      <span>Date</span>
      <span>As the bank has it</span>
      <span>Amount</span>
      <span>What it is</span>
      <span>Category</span>
    </div>
  );
  return (
    <>
      <Notes notes={preview.notes} />
      <Stack flex={1} mih={260}>
        <Panel flush fill>
          <Group gap="xs" px={14} py={8} style={{ borderBottom: '1px solid var(--lek-line)' }}>
            {preview.accounts.some(({ accountId }) => accountId) ? (
              <SegmentedControl
                size="xs"
                mr="auto"
                aria-label="Show"
                data={filters}
                value={filter}
                onChange={presenter.setFilter}
              />
            ) : (
              <Text size="sm" mr="auto">
                Choose the account to see which rows are new.
              </Text>
            )}
            <SkippedLines skipped={preview.skipped} />
            <Button
              size="xs"
              variant="default"
              aria-expanded={correcting}
              leftSection={<IconAdjustmentsHorizontal size={14} />}
              onClick={onCorrect}
            >
              Correct the reading
            </Button>
          </Group>
          <VirtualList
            pager={presenter.rows}
            label="Rows of the file"
            rowHeight={45}
            header={header}
            empty={<Empty title="No such rows" />}
          >
            {(row) => (
              <StatementRow presenter={presenter} rules={rules} row={row} withAccount={preview.accounts.length > 1} />
            )}
          </VirtualList>
        </Panel>
      </Stack>
      <RuleDialog presenter={rules} />
    </>
  );
}
