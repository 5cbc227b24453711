import { findNamed, type AccountId, type CategoryId, type Named, type ParticipantId } from '@lek/domain';
import { matching, nameIn, offered } from '@lek/presenters';
import { CloseButton, Combobox, Group, Text, type TextInputProps } from '@mantine/core';
import { useState, type ReactElement, type ReactNode, type Ref } from 'react';
import { useFamily, useFormat } from '../app/session.ts';
import { PersonDot } from './person.tsx';
import { SplitBar } from './split-bar.tsx';
import { SuggestingInput, type Suggestion } from './suggesting-input.tsx';

export interface PickerProps<RecordId extends number> extends Omit<TextInputProps, 'value' | 'onChange'> {
  value: RecordId | null;
  onChange: (id: RecordId) => void;
  /** Lets the choice be taken away again. */
  onClear?: () => void;
  /** Offers to add the name that was typed. */
  onCreate?: (name: string) => void;
  /** For filters, which look into the past. */
  withArchived?: boolean;
  ref?: Ref<HTMLInputElement>;
}

interface Choices<Choice> {
  records: readonly Choice[];
  aside: (record: Choice) => ReactNode;
}

function RecordPicker<Choice extends Named>({
  records,
  aside,
  value,
  onChange,
  onClear,
  onCreate,
  withArchived,
  ...input
}: PickerProps<Choice['id']> & Choices<Choice>): ReactElement {
  const [typed, setTyped] = useState<string | null>(null);
  const found = matching(withArchived ? records : offered(records, value), typed ?? '');
  const then = (act: () => void) => () => {
    setTyped(null);
    act();
  };
  const suggestions: Suggestion[] = found.map((record) => ({
    key: String(record.id),
    take: then(() => onChange(record.id)),
    content: (
      <Group justify="space-between" wrap="nowrap">
        <bdi className="lek-truncate">{record.name}</bdi>
        {aside(record)}
      </Group>
    ),
  }));
  const name = typed?.trim();
  if (onCreate && name && !findNamed(records, name)) {
    suggestions.push({ key: 'new', content: `Add “${name}”`, take: then(() => onCreate(name)) });
  }
  const clearable = onClear && value !== null && !input.disabled;

  return (
    <SuggestingInput
      {...input}
      value={typed ?? nameIn(records, value)}
      error={input.error ?? (name && suggestions.length === 0 ? 'Nothing has that name' : undefined)}
      suggestions={suggestions}
      preferred={name ? 0 : found.findIndex((record) => typed === null && record.id === value)}
      onType={setTyped}
      onBlur={() => {
        if (name && found[0]) onChange(found[0].id);
      }}
      onAbandon={then(() => name === '' && onClear?.())}
      onFocus={(event) => event.currentTarget.select()}
      styles={{ input: { textOverflow: 'ellipsis' } }}
      rightSectionPointerEvents={clearable ? 'all' : 'none'}
      rightSection={
        clearable ? (
          <CloseButton size="sm" tabIndex={-1} aria-label="Clear" onClick={onClear} />
        ) : (
          <Combobox.Chevron size="xs" />
        )
      }
    />
  );
}

export function AccountPicker(props: PickerProps<AccountId>): ReactElement {
  return (
    <RecordPicker
      {...props}
      records={useFamily().accounts}
      aside={({ owners }) => (
        <span aria-hidden>
          <SplitBar weights={owners} width={32} />
        </span>
      )}
    />
  );
}

const KIND_ORDER = ['expense', 'income', 'equity'];
const KIND_WORDS = { expense: '', income: 'income', equity: 'not spending or income' };

export function CategoryPicker(props: PickerProps<CategoryId>): ReactElement {
  const { compare } = useFormat();
  const categories = useFamily().categories.toSorted(
    (left, right) => KIND_ORDER.indexOf(left.kind) - KIND_ORDER.indexOf(right.kind) || compare(left.name, right.name),
  );
  return (
    <RecordPicker
      {...props}
      records={categories}
      aside={({ kind }) => (
        <Text span size="xs" c="dimmed" flex="none" aria-hidden>
          {KIND_WORDS[kind]}
        </Text>
      )}
    />
  );
}

export function PersonPicker(props: PickerProps<ParticipantId>): ReactElement {
  return (
    <RecordPicker {...props} records={useFamily().participants} aside={(person) => <PersonDot person={person} />} />
  );
}
