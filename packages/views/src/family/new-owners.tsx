import type { Ownership } from '@lek/presenters';
import { Group, Radio, Stack, Text } from '@mantine/core';
import type { ReactElement } from 'react';
import { Amount } from '../parts/amount.tsx';
import { PersonChip } from '../parts/person.tsx';
import { faultAt, rowName, type RowProps } from './grid.tsx';

const CHOICES = [
  {
    value: 'owed',
    label: 'It is owed',
    description: 'Those who gain owe it to those who lose. Nobody’s net worth changes.',
  },
  { value: 'given', label: 'It is given', description: 'Nobody owes anything for it. Net worth moves with it.' },
] as const;

/** Asks what becomes of the part of a balance that changes hands. */
export function NewOwners({
  row,
  actions,
  faults,
  gains,
}: RowProps<'accounts'> & Pick<Ownership, 'gains'>): ReactElement | null {
  if (gains.length === 0) return null;
  return (
    <Stack gap={8} px={13} py="xs" fz="sm">
      <Group gap="0 16px">
        <Text size="sm" fw={550} style={{ overflowWrap: 'anywhere' }}>
          Part of {rowName(row)} changes hands:
        </Text>
        {gains.map(([id, amount]) => (
          <Group key={id} gap={6} wrap="nowrap">
            <PersonChip id={id} maxWidth={140} />
            <Amount value={amount} flow />
          </Group>
        ))}
      </Group>
      <Radio.Group
        aria-label={`The difference in ${rowName(row)}`}
        value={row.fields.difference}
        error={faultAt(faults, row.key, 'redivide')}
        onChange={(difference) => actions.edit(row, { difference })}
      >
        <Group align="start" gap="xs" mb={4}>
          {CHOICES.map((choice) => (
            <Radio key={choice.value} flex="0 1 290px" {...choice} />
          ))}
        </Group>
      </Radio.Group>
    </Stack>
  );
}
