import type { GridActions, GridName, RowFault, RowIn } from '@lek/presenters';
import { ActionIcon, Alert, Badge, Box, Button, Group, Menu, Text, TextInput } from '@mantine/core';
import { IconArchive, IconArchiveOff, IconArrowBackUp, IconDots, IconPlus, IconTrash } from '@tabler/icons-react';
import type { ReactElement, ReactNode } from 'react';
import cells from '../parts/cells.module.css';
import { Panel } from '../parts/page.tsx';
import classes from './family.module.css';

export interface RowProps<Name extends GridName> {
  row: RowIn<Name>;
  actions: GridActions<Name>;
  /** This grid's. */
  faults: readonly RowFault[];
}

export type GridOf<Name extends GridName> = Omit<RowProps<Name>, 'row'> & { rows: readonly RowIn<Name>[] };

export function faultAt(faults: readonly RowFault[], key: string, field: string): string | undefined {
  return faults.find((fault) => fault.key === key && fault.field === field)?.message;
}

/** How fields and buttons name their row. */
export function rowName<Name extends GridName>({ stored, fields }: RowIn<Name>): string {
  return stored?.name ?? (fields.name || 'the new row');
}

interface GridProps {
  title: string;
  /** As `grid-template-columns`, without the last, which holds each row's menu. */
  columns: string;
  headings: readonly string[];
  /** The heading of a last column of figures. */
  figure?: string;
  addLabel: string;
  onAdd: () => void;
  hint: string;
  children: ReactNode;
}

export function Grid({ title, columns, headings, figure, addLabel, onAdd, hint, children }: GridProps): ReactElement {
  return (
    <Panel flush>
      <Box style={{ '--columns': columns }}>
        <div className={`${classes.cells} ${classes.header}`} aria-hidden>
          {headings.map((heading) => (
            <span key={heading}>{heading}</span>
          ))}
          {figure && <span style={{ textAlign: 'right' }}>{figure}</span>}
          <span />
        </div>
        <div role="list" aria-label={title}>
          {children}
        </div>
      </Box>
      <Group p="sm" gap="xs">
        <Button size="xs" variant="light" leftSection={<IconPlus size={14} />} onClick={onAdd}>
          {addLabel}
        </Button>
        <Text size="xs" c="dimmed" flex="1 1 220px">
          {hint}
        </Text>
      </Group>
    </Panel>
  );
}

export function NameField<Name extends GridName>({
  row,
  actions,
  faults,
  leftSection,
}: RowProps<Name> & { leftSection?: ReactNode }): ReactElement {
  return (
    <TextInput
      aria-label={`Name of ${row.stored?.name ?? 'the new row'}`}
      placeholder="Name"
      autoComplete="off"
      autoFocus={row.status === 'new' && row.fields.name === ''}
      leftSection={leftSection}
      rightSection={
        row.fields.archived && (
          <Badge color="gray" size="sm">
            Archived
          </Badge>
        )
      }
      rightSectionWidth={row.fields.archived ? 72 : undefined}
      styles={{ input: { textOverflow: 'ellipsis' } }}
      value={row.fields.name}
      error={faultAt(faults, row.key, 'name')}
      onChange={(event) => actions.rename(row, event.currentTarget.value)}
    />
  );
}

function RowMenu<Name extends GridName>({
  row,
  actions,
  children,
}: RowProps<Name> & { children?: ReactNode }): ReactElement {
  const { archived } = row.fields;
  return (
    <Group gap={4} h={36} wrap="nowrap">
      <Menu position="bottom-end">
        <Menu.Target>
          <ActionIcon aria-label={`More for ${rowName(row)}`}>
            <IconDots size={17} />
          </ActionIcon>
        </Menu.Target>
        <Menu.Dropdown>
          {children}
          {row.status === 'edited' && (
            <Menu.Item leftSection={<IconArrowBackUp size={15} />} onClick={() => actions.revert(row)}>
              Forget my changes
            </Menu.Item>
          )}
          {row.stored && (
            <Menu.Item
              leftSection={archived ? <IconArchiveOff size={15} /> : <IconArchive size={15} />}
              onClick={() => actions.setArchived(row, !archived)}
            >
              {archived ? 'Bring back' : 'Archive'}
            </Menu.Item>
          )}
          <Menu.Item c="var(--lek-bad)" leftSection={<IconTrash size={15} />} onClick={() => actions.remove(row)}>
            Delete
          </Menu.Item>
        </Menu.Dropdown>
      </Menu>
    </Group>
  );
}

const WARNING = 'color-mix(in srgb, var(--lek-warn) 12%, var(--lek-surface))';

function bringIntoView(element: HTMLElement | null): void {
  element?.scrollIntoView({ block: 'nearest' });
}

export function troubleIn<Name extends GridName>(row: RowIn<Name>, faults: readonly RowFault[]): boolean {
  return row.clashes || faultAt(faults, row.key, '') !== undefined;
}

/** A clash with someone else's change, or a refusal that belongs to no one field. */
export function RowTrouble<Name extends GridName>({ row, actions, faults }: RowProps<Name>): ReactElement | null {
  const fault = faults.find(({ key, field }) => key === row.key && field === '');
  if (!troubleIn(row, faults)) return null;
  return (
    <Alert ref={bringIntoView} color="orange" bg={WARNING} my={6} py="xs" style={{ overflowWrap: 'anywhere' }}>
      <Group gap="xs">
        <Box flex="1 1 240px">{row.clashes ? actions.describeClash(row) : fault?.message}</Box>
        {row.clashes && (
          <>
            <Button size="xs" onClick={() => actions.keepMine(row)}>
              Keep mine
            </Button>
            <Button size="xs" variant="default" onClick={() => actions.revert(row)}>
              Take theirs
            </Button>
          </>
        )}
        {!row.clashes && fault?.inUse && (
          <Button size="xs" onClick={() => actions.setArchived(row, true)}>
            Archive instead
          </Button>
        )}
      </Group>
    </Alert>
  );
}

interface LineProps {
  /** The row's fields. */
  children: ReactNode;
  menu?: ReactNode;
  below?: ReactNode;
}

export function GridLine<Name extends GridName>({
  children,
  menu,
  below,
  ...props
}: RowProps<Name> & LineProps): ReactElement {
  const { row, actions } = props;
  return (
    <div
      role="listitem"
      aria-label={rowName(row)}
      className={`${classes.row} ${row.status === 'new' ? '' : cells.quietFields}`}
      data-unsaved={row.status !== 'saved' || undefined}
      data-faded={row.fields.archived || undefined}
    >
      {row.removed ? (
        <Group h={36} pl={13} gap="xs" wrap="nowrap">
          <s className="lek-truncate">{row.fields.name}</s>
          <Badge color="red" flex="none">
            Will be deleted
          </Badge>
          <Button size="compact-xs" variant="default" ml="auto" flex="none" onClick={() => actions.revert(row)}>
            Keep it
          </Button>
        </Group>
      ) : (
        <>
          <div className={classes.cells}>
            {children}
            <RowMenu {...props}>{menu}</RowMenu>
          </div>
          {below}
        </>
      )}
      <RowTrouble {...props} />
    </div>
  );
}
