import { CATEGORY_KINDS } from '@lek/domain';
import { CATEGORY_KIND_WORDS, hashOf, links } from '@lek/presenters';
import { Menu } from '@mantine/core';
import { IconListDetails } from '@tabler/icons-react';
import type { ReactElement } from 'react';
import { SplitPicker } from '../parts/split-editor.tsx';
import { WordSelect } from '../parts/word-select.tsx';
import { faultAt, Grid, GridLine, NameField, rowName, type GridOf } from './grid.tsx';

export function CategoriesGrid({ rows, ...grid }: GridOf<'categories'>): ReactElement {
  const { actions, faults } = grid;
  return (
    <Grid
      title="Categories"
      columns="minmax(0, 1fr) 130px minmax(0, 1fr)"
      headings={['Name', 'Kind', 'Usual split']}
      addLabel="Add a category"
      onAdd={actions.add}
      hint="A usual split is filled in when you choose the category. Changing it leaves earlier receipts as they are."
    >
      {rows.map((row) => (
        <GridLine
          key={row.key}
          row={row}
          {...grid}
          menu={
            row.stored && (
              <Menu.Item
                component="a"
                href={hashOf(links.category(row.stored.id))}
                leftSection={<IconListDetails size={15} />}
              >
                See its items
              </Menu.Item>
            )
          }
        >
          <NameField row={row} {...grid} />
          <WordSelect
            aria-label={`Kind of ${rowName(row)}`}
            values={CATEGORY_KINDS}
            words={CATEGORY_KIND_WORDS}
            value={row.fields.kind}
            onChange={(kind) => actions.edit(row, { kind })}
          />
          <SplitPicker
            label={`Usual split of ${rowName(row)}`}
            placeholder="Whoever paid"
            value={row.fields.defaultSplit}
            error={faultAt(faults, row.key, 'defaultSplit')}
            onChange={(defaultSplit) => actions.edit(row, { defaultSplit })}
            onClear={() => actions.edit(row, { defaultSplit: null })}
          />
        </GridLine>
      ))}
    </Grid>
  );
}
