import { partOf, type Money } from '@lek/domain';
import { shareOf, type CategoryPresenter, type CategoryTotals } from '@lek/presenters';
import { Box, Text } from '@mantine/core';
import { IconTag } from '@tabler/icons-react';
import type { ReactElement } from 'react';
import { useFamily, useFormat, usePersonId } from '../app/session.ts';
import { ItemName } from '../items/item-name.tsx';
import { Amount } from '../parts/amount.tsx';
import { Empty } from '../parts/empty.tsx';
import { PersonChip } from '../parts/person.tsx';
import { VirtualList } from '../parts/virtual-list.tsx';
import classes from './category.module.css';

function Part({ value }: { value: Money }): ReactElement {
  return <span>{value !== 0 && <Amount value={value} flow />}</span>;
}

export function CategoryItems({
  presenter,
  totals,
}: {
  presenter: CategoryPresenter;
  totals: CategoryTotals;
}): ReactElement {
  const format = useFormat();
  const personId = usePersonId();
  const alone = useFamily().participants.length === 1;
  const people = personId === null && !alone ? totals.people : [];
  const header = (
    <>
      <div className={classes.row}>
        <span>Date</span>
        <span>Item</span>
        <span>{personId === null ? 'Amount' : <PersonChip id={personId} />}</span>
        {people.map(({ id }) => (
          <span key={id}>
            <PersonChip id={id} />
          </span>
        ))}
      </div>
      <div className={`${classes.row} ${classes.totals}`} role="group" aria-label="Total">
        <span>Total</span>
        <span />
        <Amount value={totals.total} flow />
        {people.map(({ id }) => (
          <Part key={id} value={partOf(totals.by, id)} />
        ))}
      </div>
    </>
  );
  const empty = (
    <Empty icon={IconTag} title="Nothing in this category here">
      Choose a longer period, or fewer filters.
    </Empty>
  );
  return (
    <Box className={classes.table} style={{ '--people': people.length }}>
      <VirtualList pager={presenter.items} label="Items" header={header} empty={empty} rowHeight={37}>
        {(row) => (
          <div className={classes.row}>
            <Text span inherit c="dimmed" truncate>
              {format.date(row.date)}
            </Text>
            <ItemName row={row} />
            <Amount value={shareOf(row.allocations, personId)} flow />
            {people.map(({ id }) => (
              <Part key={id} value={partOf(row.allocations, id)} />
            ))}
          </div>
        )}
      </VirtualList>
    </Box>
  );
}
