import type { ItemRow } from '@lek/contract';
import { editedItem, itemKey, nameIn, opensGroup, shareOf, type ItemsPresenter } from '@lek/presenters';
import { Checkbox, Text } from '@mantine/core';
import { IconLock } from '@tabler/icons-react';
import type { ReactElement } from 'react';
import { useStore } from 'zustand';
import { useFamily, useFormat, usePersonId } from '../app/session.ts';
import { Amount } from '../parts/amount.tsx';
import cells from '../parts/cells.module.css';
import { CategoryPicker } from '../parts/pickers.tsx';
import { SplitLabel } from '../parts/split-bar.tsx';
import { SplitPicker } from '../parts/split-editor.tsx';
import { ItemName, itemName } from './item-name.tsx';
import classes from './items.module.css';

interface Props {
  presenter: ItemsPresenter;
  row: ItemRow;
  index: number;
}

function GroupHeading({ presenter, row, index }: Props): ReactElement | null {
  const previous = useStore(presenter.list.state, ({ rows }) => rows.get(index - 1));
  const { categories } = useFamily();
  const order = presenter.order();
  if (!opensGroup(row, previous, order)) return null;
  return (
    <div className={classes.group}>
      {order === 'split' ? (
        <SplitLabel weights={row.split} />
      ) : (
        <bdi className="lek-truncate">{nameIn(categories, row.categoryId)}</bdi>
      )}
    </div>
  );
}

export function ItemLine({ presenter, row, index }: Props): ReactElement {
  const edit = useStore(presenter.state, ({ edits }) => edits.get(itemKey(row)));
  const selected = useStore(presenter.state, (state) => state.selected.has(itemKey(row)));
  const { categoryId, split } = editedItem(row, edit);
  const { categories } = useFamily();
  const [name, posted] = [itemName(row), row.postId !== null];
  return (
    <>
      <GroupHeading presenter={presenter} row={row} index={index} />
      <div key={itemKey(row)} className={`${classes.row} ${cells.quietFields}`} data-unsaved={edit && true}>
        {posted ? (
          <IconLock size={15} color="var(--mantine-color-dimmed)" role="img" title="Posted, so it cannot be changed" />
        ) : (
          <Checkbox
            size="xs"
            radius="sm"
            aria-label={`Select ${name}`}
            checked={selected}
            onChange={({ currentTarget, nativeEvent }) =>
              presenter.select(index, currentTarget.checked, nativeEvent instanceof MouseEvent && nativeEvent.shiftKey)
            }
          />
        )}
        <Text span inherit c="dimmed" truncate>
          {useFormat().date(row.date)}
        </Text>
        <ItemName row={row} />
        {posted ? (
          <>
            <span className={classes.fixed}>
              <bdi className="lek-truncate">{nameIn(categories, categoryId)}</bdi>
            </span>
            <span className={classes.fixed}>
              <SplitLabel weights={split} />
            </span>
          </>
        ) : (
          <>
            <CategoryPicker
              size="xs"
              aria-label={`Category of ${name}`}
              value={categoryId}
              onChange={(id) => presenter.change(row, { categoryId: id })}
            />
            <SplitPicker
              size="xs"
              label={`Split of ${name}`}
              value={split}
              amount={row.amount}
              onChange={(weights) => presenter.change(row, { split: weights })}
            />
          </>
        )}
        <Amount value={shareOf(row.allocations, usePersonId())} flow />
      </div>
    </>
  );
}
