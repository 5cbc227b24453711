import { isPayment, type ImportPresenter, type SplitwisePreview } from '@lek/presenters';
import { Badge, Checkbox, Group, Text } from '@mantine/core';
import type { ReactElement } from 'react';
import { useStore } from 'zustand';
import { useFormat } from '../app/session.ts';
import { Amount, Standing } from '../parts/amount.tsx';
import { Panel } from '../parts/page.tsx';
import { VirtualList } from '../parts/virtual-list.tsx';
import classes from './import.module.css';
import { Notes, SkippedLines } from './remarks.tsx';

export function SplitwiseReview({
  presenter,
  preview,
}: {
  presenter: ImportPresenter;
  preview: SplitwisePreview;
}): ReactElement {
  const format = useFormat();
  const payments = useStore(presenter.state, (state) => state.payments);
  const count = preview.rows.filter((row) => isPayment(row, { payments })).length;
  const header = (
    <div className={classes.row} data-header data-splitwise>
      <span>Date</span>
      <span>Description</span>
      <span>Cost</span>
      <span>Category</span>
      <span>Paying back</span>
    </div>
  );
  return (
    <>
      <Panel title="Where Splitwise leaves everyone">
        <Group gap="4px 24px" fz="sm">
          {preview.people.map(({ name, balance, isNew }) => (
            <Group key={name} gap={6}>
              <bdi>{name}</bdi>
              <Standing wash={balance} />
              {isNew && (
                <Badge size="xs" variant="default">
                  new person
                </Badge>
              )}
            </Group>
          ))}
        </Group>
      </Panel>
      <Notes notes={preview.notes} />
      <Panel flush fill>
        <Group px={14} py={8} justify="space-between" style={{ borderBottom: '1px solid var(--lek-line)' }}>
          <Text size="sm">
            Paying back is not spending. {format.count(count, 'row is', 'rows are')} taken as that; tick any that were
            missed.
          </Text>
          <SkippedLines skipped={preview.skipped} />
        </Group>
        <VirtualList
          pager={presenter.splitwiseRows}
          label="Rows of the file"
          rowHeight={43}
          header={header}
          empty={null}
        >
          {(row) => (
            <div
              className={classes.row}
              data-splitwise
              data-quiet={row.isKnown || undefined}
              data-paired={isPayment(row, { payments }) || undefined}
            >
              <span>{format.date(row.date)}</span>
              <bdi className="lek-truncate">{row.description}</bdi>
              <Amount value={row.cost} />
              <bdi className="lek-truncate">{row.category}</bdi>
              {row.isKnown ? (
                'Already here'
              ) : (
                <Checkbox
                  size="xs"
                  aria-label={`${row.description} is a payment`}
                  checked={isPayment(row, { payments })}
                  onChange={({ target }) => presenter.setPayment(row.line, target.checked)}
                />
              )}
            </div>
          )}
        </VirtualList>
      </Panel>
    </>
  );
}
