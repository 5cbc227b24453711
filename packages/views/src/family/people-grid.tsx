import { partOf } from '@lek/domain';
import { links } from '@lek/presenters';
import { ActionIcon, ColorSwatch, Popover, SimpleGrid } from '@mantine/core';
import { IconCheck } from '@tabler/icons-react';
import { useState, type ReactElement } from 'react';
import { useStore } from 'zustand';
import { useSession } from '../app/session.ts';
import { Amount } from '../parts/amount.tsx';
import { colourOf, PALETTE } from '../parts/person.tsx';
import classes from './family.module.css';
import { Grid, GridLine, NameField, rowName, type GridOf, type RowProps } from './grid.tsx';

function ColourPicker({ row, actions }: RowProps<'participants'>): ReactElement {
  const [opened, setOpened] = useState(false);
  const { colour } = row.fields;
  return (
    <Popover opened={opened} onDismiss={() => setOpened(false)} position="bottom-start" trapFocus returnFocus>
      <Popover.Target>
        <ActionIcon aria-label={`Colour of ${rowName(row)}`} onClick={() => setOpened(!opened)}>
          <ColorSwatch
            size={16}
            withShadow={false}
            color={colour === undefined ? 'var(--lek-line)' : colourOf({ colour })}
          />
        </ActionIcon>
      </Popover.Target>
      <Popover.Dropdown p="xs">
        <SimpleGrid cols={7} spacing={6} verticalSpacing={6}>
          {PALETTE.map((swatch, index) => (
            <ColorSwatch
              key={swatch}
              component="button"
              color={swatch}
              aria-label={`Colour ${index + 1}`}
              aria-pressed={index === colour}
              style={{ cursor: 'pointer' }}
              onClick={() => {
                actions.edit(row, { colour: index });
                setOpened(false);
              }}
            >
              {index === colour && <IconCheck size={15} color="white" />}
            </ColorSwatch>
          ))}
        </SimpleGrid>
      </Popover.Dropdown>
    </Popover>
  );
}

export function PeopleGrid({ rows, ...grid }: GridOf<'participants'>): ReactElement {
  const { netWorth } = useStore(useSession().state, (state) => state.balances);
  return (
    <Grid
      title="People"
      columns="minmax(0, 1fr) 160px"
      headings={['Name']}
      figure="Net worth"
      addLabel="Add a person"
      onAdd={grid.actions.add}
      hint="Once saved, a new person can own accounts and have a part in splits."
    >
      {rows.map((row) => (
        <GridLine key={row.key} row={row} {...grid}>
          <NameField row={row} {...grid} leftSection={<ColourPicker row={row} {...grid} />} />
          <span className={classes.figure}>
            {row.stored && (
              <Amount value={partOf(netWorth, row.stored.id)} to={links.summary({ participantId: row.stored.id })} />
            )}
          </span>
        </GridLine>
      ))}
    </Grid>
  );
}
