import { ownershipOf, withPart } from '@lek/presenters';
import { Box, Flex, Table, Text, TextInput } from '@mantine/core';
import { IconWallet } from '@tabler/icons-react';
import { Fragment, type ReactElement } from 'react';
import { useFamily, useSession } from '../app/session.ts';
import cells from '../parts/cells.module.css';
import { Empty } from '../parts/empty.tsx';
import { Panel } from '../parts/page.tsx';
import parts from '../parts/parts.module.css';
import { PersonChip } from '../parts/person.tsx';
import { SplitBar } from '../parts/split-bar.tsx';
import classes from './family.module.css';
import { rowName, RowTrouble, troubleIn, type GridOf } from './grid.tsx';
import { NewOwners } from './new-owners.tsx';

export function OwnershipTable({ rows, ...grid }: GridOf<'accounts'>): ReactElement {
  const session = useSession();
  const accounts = rows.filter(({ removed }) => !removed).map((row) => ({ row, ...ownershipOf(row, session) }));
  const people = useFamily().participants.filter(
    ({ id, archived }) => !archived || rows.some(({ stored }) => stored?.owners[id]),
  );
  if (accounts.length === 0) {
    return (
      <Empty icon={IconWallet} title="No accounts yet">
        Add some under Accounts, and say here who owns how much of each.
      </Empty>
    );
  }
  return (
    <Panel flush>
      <Box style={{ overflowX: 'auto' }}>
        <Table aria-label="Ownership" className={classes.ownership} verticalSpacing={4}>
          <Table.Thead>
            <Table.Tr h={34}>
              <Table.Th>Account</Table.Th>
              {people.map(({ id }) => (
                <Table.Th key={id} w={124} ta="right">
                  <PersonChip id={id} maxWidth={100} />
                </Table.Th>
              ))}
            </Table.Tr>
          </Table.Thead>
          <Table.Tbody>
            {accounts.map(({ row, owners, problem, percentages, gains }) => (
              <Fragment key={row.key}>
                <Table.Tr className={cells.quietFields} data-unsaved={row.status !== 'saved' || undefined}>
                  <Table.Th scope="row" fw={400}>
                    <Flex gap={10} align="center" title={rowName(row)}>
                      <SplitBar weights={owners ?? {}} width={36} />
                      <bdi className="lek-truncate">{row.fields.name || rowName(row)}</bdi>
                    </Flex>
                    {problem && (
                      <Text size="xs" c="var(--lek-bad)" role="alert">
                        {problem}
                      </Text>
                    )}
                  </Table.Th>
                  {people.map(({ id, name }) => (
                    <Table.Td key={id}>
                      <Flex gap={4} align="center" justify="end">
                        <TextInput
                          size="xs"
                          w={52}
                          flex="none"
                          inputMode="numeric"
                          autoComplete="off"
                          placeholder="–"
                          aria-label={`${name}’s shares of ${rowName(row)}`}
                          classNames={{ input: parts.figureInput }}
                          error={Boolean(problem)}
                          value={row.fields.owners.parts[id] ?? ''}
                          onFocus={(event) => event.currentTarget.select()}
                          onChange={(event) =>
                            grid.actions.edit(row, {
                              owners: withPart(row.fields.owners, id, event.currentTarget.value),
                            })
                          }
                        />
                        <Text span size="sm" w={44} ta="right" fw={550} className={parts.amount}>
                          {percentages[id]}
                        </Text>
                      </Flex>
                    </Table.Td>
                  ))}
                </Table.Tr>
                {(gains.length > 0 || troubleIn(row, grid.faults)) && (
                  <Table.Tr>
                    <Table.Td colSpan={people.length + 1}>
                      <div className={classes.question}>
                        <NewOwners row={row} {...grid} gains={gains} />
                        <RowTrouble row={row} {...grid} />
                      </div>
                    </Table.Td>
                  </Table.Tr>
                )}
              </Fragment>
            ))}
          </Table.Tbody>
        </Table>
      </Box>

      <Text size="xs" c="dimmed" p="sm">
        Type each person’s number of shares: 1 and 1 is half each, 3 and 2 is 60% and 40%. What was recorded before
        stays as it is.
      </Text>
    </Panel>
  );
}
