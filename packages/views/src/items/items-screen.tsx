import { createItemsPresenter, ITEM_ORDERS, links, standingsOf, UNPOSTED, type ItemsPresenter } from '@lek/presenters';
import { Box, Checkbox, Group, SegmentedControl, Text } from '@mantine/core';
import { IconTags } from '@tabler/icons-react';
import type { ReactElement } from 'react';
import { useStore } from 'zustand';
import { useFormat, usePresenter, useSession } from '../app/session.ts';
import { CriteriaBar, useCriteria } from '../criteria/criteria-bar.tsx';
import { Standing } from '../parts/amount.tsx';
import { Empty } from '../parts/empty.tsx';
import { Page, Panel } from '../parts/page.tsx';
import { PersonChip } from '../parts/person.tsx';
import { CategoryPicker } from '../parts/pickers.tsx';
import { SaveBar } from '../parts/save-bar.tsx';
import { SplitPicker } from '../parts/split-editor.tsx';
import { VirtualList } from '../parts/virtual-list.tsx';
import { ItemLine } from './item-line.tsx';
import classes from './items.module.css';
import { RefusedBatch } from './refused-batch.tsx';
import { UncategorisedLinks } from '../import/uncategorised-links.tsx';

const ORDER_LABELS = { split: 'By split', category: 'By category', newest: 'By date' };

/** More would crowd out the list. */
const MOST_DEBTS_SHOWN = 4;

/** So that saving a batch shows at once what it did to the debts. */
function Debts(): ReactElement {
  const { balances, family, personId } = useStore(useSession().state);
  const debts = standingsOf(balances, family, personId).filter(({ wash }) => wash !== 0);
  if (debts.length === 0 || debts.length > MOST_DEBTS_SHOWN) return <>What was bought, and who it was for</>;
  return (
    <Group gap="0 14px">
      {debts.map(({ person: { id }, wash }) => (
        <Group key={id} gap={5} wrap="nowrap">
          <PersonChip id={id} maxWidth={120} />
          <Standing wash={wash} to={links.transactions({ participantId: id })} />
        </Group>
      ))}
    </Group>
  );
}

function Toolbar({ presenter }: { presenter: ItemsPresenter }): ReactElement {
  const count = useStore(presenter.state, ({ selected }) => selected.size);
  const format = useFormat();
  return (
    <Group gap="xs" px={14} py={8} style={{ borderBottom: '1px solid var(--lek-line)' }}>
      <SegmentedControl
        size="xs"
        aria-label="Order"
        data={ITEM_ORDERS.map((value) => ({ value, label: ORDER_LABELS[value] }))}
        value={presenter.order()}
        onChange={presenter.setOrder}
      />
      <Text size="sm" c={count === 0 ? 'dimmed' : undefined} ml="auto" role="status">
        {count === 0 ? 'Select rows to change many at once' : `For ${format.count(count, 'selected item')}:`}
      </Text>
      {count > 0 && (
        <Group gap="xs" wrap="nowrap">
          <CategoryPicker
            size="xs"
            w={160}
            aria-label="Category of the selected items"
            placeholder="Set the category"
            value={null}
            onChange={(categoryId) => presenter.changeSelected({ categoryId })}
          />
          <Box w={130}>
            <SplitPicker
              size="xs"
              label="Split of the selected items"
              placeholder="Set the split"
              value={null}
              onChange={(split) => presenter.changeSelected({ split })}
            />
          </Box>
        </Group>
      )}
    </Group>
  );
}

function Header({ presenter }: { presenter: ItemsPresenter }): ReactElement {
  const some = useStore(presenter.state, ({ selected }) => selected.size > 0);
  return (
    <div className={classes.row} data-header>
      <Checkbox
        size="xs"
        radius="sm"
        aria-label={some ? 'Select none' : 'Select all'}
        checked={false}
        indeterminate={some}
        onChange={some ? presenter.selectNone : () => void presenter.selectAll()}
      />
      <span>Date</span>
      <span>Item</span>
      <span className={classes.fixed}>Category</span>
      <span className={classes.fixed}>For whom</span>
      <span>Amount</span>
    </div>
  );
}

export default function ItemsScreen(): ReactElement {
  const presenter = usePresenter(createItemsPresenter);
  const criteria = useCriteria(UNPOSTED);
  const count = useStore(presenter.state, ({ edits }) => edits.size);
  const empty = (
    <Empty icon={IconTags} title="No items to show">
      Enter a receipt, or look with fewer filters. Posted items are under All.
    </Empty>
  );
  return (
    <Page
      title="Items"
      subtitle={<Debts />}
      actions={
        <>
          {count === 0 && <UncategorisedLinks />}
          <SaveBar count={count} saving={presenter.saving} onSave={presenter.save} onDiscard={presenter.discard} />
        </>
      }
      fill
    >
      <CriteriaBar criteria={criteria} />
      <RefusedBatch presenter={presenter} />
      <Panel flush fill>
        <Toolbar presenter={presenter} />
        <VirtualList pager={presenter.list} label="Items" header={<Header presenter={presenter} />} empty={empty}>
          {(row, index) => <ItemLine presenter={presenter} row={row} index={index} />}
        </VirtualList>
      </Panel>
    </Page>
  );
}
