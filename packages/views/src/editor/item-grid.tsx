import type { Participant } from '@lek/domain';
import { DIRECTIONS, inMode, SPLIT_MODES, splitOf, withPart, type ItemLine } from '@lek/presenters';
import { Box, Group, Input, Text, TextInput, Title, VisuallyHidden } from '@mantine/core';
import type { ReactElement } from 'react';
import { useFamily, useSession } from '../app/session.ts';
import parts from '../parts/parts.module.css';
import { PersonChip } from '../parts/person.tsx';
import { CategoryPicker } from '../parts/pickers.tsx';
import { SPLIT_MODE_WORDS } from '../parts/split-editor.tsx';
import { WordSelect } from '../parts/word-select.tsx';
import classes from './editor.module.css';
import type { FieldProps } from './field-props.ts';
import { AddLine, LineAmount, RemoveLine } from './line-parts.tsx';

const WORDS = { out: 'Spent', in: 'Received' };
const PERSON_WIDTH = 82;

interface RowProps extends FieldProps {
  line: ItemLine;
  number: number;
  people: readonly Participant[];
}

function ItemRow({ form, fields, reading, errors, line, number, people }: RowProps): ReactElement {
  const session = useSession();
  const split = splitOf(line, form, useFamily());
  const { key } = line;
  const name = `Item ${number}`;
  const amount = reading.amounts.of.get(line);
  const splitProblem = reading.problems[`items.${key}.split`];
  return (
    <>
      <tr>
        <td>
          <TextInput
            size="xs"
            autoComplete="off"
            aria-label={`${name} description`}
            placeholder="Optional"
            value={line.description}
            error={errors[`items.${key}.description`]}
            onChange={(event) => fields.setItem(key, { description: event.currentTarget.value })}
          />
        </td>
        <td>
          <CategoryPicker
            size="xs"
            aria-label={`${name} category`}
            value={line.categoryId}
            error={errors[`items.${key}.categoryId`]}
            onChange={(id) => fields.setCategory(key, id)}
            onCreate={(category) => fields.addCategory(key, category)}
          />
        </td>
        <td>
          <LineAmount
            label={`${name} amount`}
            line={line}
            reading={reading}
            error={errors[`items.${key}.amount`]}
            onChange={(amount) => fields.setItem(key, { amount })}
          />
        </td>
        {people.map(({ id, name: person }) => (
          <td key={id}>
            <TextInput
              size="xs"
              autoComplete="off"
              inputMode="decimal"
              aria-label={`${name} part for ${person}`}
              classNames={{ input: parts.figureInput }}
              value={split.parts[id] ?? ''}
              error={Boolean(errors[`items.${key}.split`])}
              onFocus={(event) => event.currentTarget.select()}
              onChange={(event) => fields.setItem(key, { split: withPart(split, id, event.currentTarget.value) })}
            />
          </td>
        ))}
        {people.length > 0 && (
          <td>
            <WordSelect
              size="xs"
              aria-label={`${name} split by`}
              values={SPLIT_MODES}
              words={SPLIT_MODE_WORDS}
              value={split.mode}
              onChange={(mode) => fields.setItem(key, { split: inMode(split, mode, amount, session) })}
            />
          </td>
        )}
        <td>
          <WordSelect
            size="xs"
            values={DIRECTIONS}
            aria-label={`${name} spent or received`}
            words={WORDS}
            value={line.direction}
            onChange={(direction) => fields.setItem(key, { direction })}
          />
        </td>
        <td>
          <RemoveLine label={`Remove item ${number}`} onClick={() => fields.removeItem(key)} />
        </td>
      </tr>
      {splitProblem && (
        <tr>
          <td colSpan={3} />
          <td colSpan={people.length + 2}>
            <Input.Error>{splitProblem}</Input.Error>
          </td>
        </tr>
      )}
    </>
  );
}

export function ItemGrid(props: FieldProps): ReactElement {
  const { form, fields, reading, errors } = props;
  const family = useFamily();
  const hasPart = ({ id }: Participant): boolean =>
    form.items.some((line) => splitOf(line, form, family).parts[id] !== undefined);
  const involved = family.participants.filter((person) => !person.archived || hasPart(person));
  const people = involved.length > 1 ? involved : [];
  return (
    <div>
      <Group gap="0 12px" align="baseline" mb={6}>
        <Title order={2} fz="md">
          What it was for
        </Title>
        {people.length > 0 && form.items.length > 0 && (
          <Text size="xs" c="dimmed">
            Give each person their shares: 1 and 1 is half each, and empty is none.
          </Text>
        )}
      </Group>
      <Box className={classes.scroller} hidden={form.items.length === 0}>
        <table className={classes.grid} style={{ minWidth: 550 + people.length * PERSON_WIDTH }}>
          <thead>
            <tr>
              <th>Item</th>
              <th>Category</th>
              <th style={{ width: 96, textAlign: 'right' }}>Amount</th>
              {people.map(({ id }) => (
                <th key={id} style={{ width: PERSON_WIDTH, textAlign: 'right' }}>
                  <PersonChip id={id} />
                </th>
              ))}
              {people.length > 0 && <th style={{ width: 98 }}>Split by</th>}
              <th style={{ width: 98 }}>Money</th>
              <th style={{ width: 34 }}>
                <VisuallyHidden>Remove</VisuallyHidden>
              </th>
            </tr>
          </thead>
          <tbody data-lines="items">
            {form.items.map((line, index) => (
              <ItemRow key={line.key} {...props} line={line} number={index + 1} people={people} />
            ))}
          </tbody>
        </table>
      </Box>
      <Group justify="space-between">
        <AddLine lines="items" onAdd={fields.addItem}>
          Add an item
        </AddLine>
        <Text size="sm" fw={550} role="status" c={errors.lines ? 'var(--lek-bad)' : 'var(--lek-warn)'}>
          {reading.problems.lines}
        </Text>
      </Group>
    </div>
  );
}
