import { isId, magnitude, type Criteria, type Range } from '@lek/domain';
import type { Reading } from '@lek/presenters';
import { Checkbox, Group, Input, Paper, SimpleGrid, TextInput } from '@mantine/core';
import { useState, type ReactElement } from 'react';
import { useSession } from '../app/session.ts';
import { AccountPicker, CategoryPicker, PersonPicker } from '../parts/pickers.tsx';

interface EndProps<Value> {
  label: string;
  placeholder: string;
  value: Value | undefined;
  read: (text: string) => Reading<Value>;
  write: (value: Value) => string;
  onChange: (value: Value | undefined) => void;
}

/** Takes effect on Enter or on leaving, and then shows its text as it was read. */
function End<Value>({ label, placeholder, value, read, write, onChange }: EndProps<Value>): ReactElement {
  const [typed, setTyped] = useState<{ text: string; problem?: string } | null>(null);
  function finish(): void {
    if (!typed) return;
    const reading = read(typed.text);
    setTyped(reading.problem ? { ...typed, problem: reading.problem } : null);
    if (!reading.problem) onChange(reading.value);
  }
  return (
    <TextInput
      flex={1}
      autoComplete="off"
      aria-label={label}
      placeholder={placeholder}
      value={typed?.text ?? (value === undefined ? '' : write(value))}
      error={typed?.problem}
      onChange={(event) => setTyped({ text: event.currentTarget.value })}
      onBlur={finish}
      onKeyDown={(event) => event.key === 'Enter' && finish()}
    />
  );
}

interface RangeProps<Value> extends Pick<EndProps<Value>, 'label' | 'read' | 'write'> {
  value: Range<Value> | undefined;
  onChange: (range: Range<Value>) => void;
}

function RangeInput<Value>({ label, value = {}, onChange, ...codec }: RangeProps<Value>): ReactElement {
  return (
    <Input.Wrapper label={label} labelElement="div">
      <Group gap={6} wrap="nowrap" align="start">
        <End
          {...codec}
          label={`${label} from`}
          placeholder="From"
          value={value.from}
          onChange={(from) => onChange({ from, to: value.to })}
        />
        <End
          {...codec}
          label={`${label} up to`}
          placeholder="Up to"
          value={value.to}
          onChange={(to) => onChange({ from: value.from, to })}
        />
      </Group>
    </Input.Wrapper>
  );
}

interface Props {
  criteria: Criteria;
  without?: keyof Criteria;
  onChange: (part: Criteria) => void;
}

export function MoreCriteria({ criteria, without, onChange }: Props): ReactElement {
  const { typing } = useSession();
  const posts: Range<number> | undefined = criteria.posts?.kind === 'unposted' ? undefined : criteria.posts;
  const since = criteria.posts?.kind === 'since';
  const readNumber = (text: string): Reading<number> => {
    const { value, problem } = typing.number(text.replace('#', ''), 0);
    return problem || (value !== undefined && !isId(value)) ? { problem: 'A whole number, from 1' } : { value };
  };
  const readSize: typeof typing.amount = (text) => {
    const reading = typing.amount(text);
    return reading.value ? { value: magnitude(reading.value) } : reading;
  };
  const setPosts = ({ from, to }: Range<number>, andSince: boolean): void => {
    if (andSince && from && !to) onChange({ posts: { kind: 'since', from } });
    else onChange({ posts: from || to ? { kind: 'posted', from, to } : undefined });
  };

  return (
    <Paper withBorder p="sm">
      <SimpleGrid cols={{ base: 2, sm: 4 }} spacing="sm" verticalSpacing="xs">
        <PersonPicker
          withArchived
          label="Person"
          placeholder="Anyone"
          value={criteria.participantId ?? null}
          onChange={(participantId) => onChange({ participantId })}
          onClear={() => onChange({ participantId: undefined })}
        />
        {without !== 'accountId' && (
          <AccountPicker
            withArchived
            label="Account"
            placeholder="Any"
            value={criteria.accountId ?? null}
            onChange={(accountId) => onChange({ accountId })}
            onClear={() => onChange({ accountId: undefined })}
          />
        )}
        {without !== 'categoryId' && (
          <CategoryPicker
            withArchived
            label="Category"
            placeholder="Any"
            value={criteria.categoryId ?? null}
            onChange={(categoryId) => onChange({ categoryId })}
            onClear={() => onChange({ categoryId: undefined })}
          />
        )}
        <RangeInput
          label="Amount"
          value={criteria.amounts}
          read={readSize}
          write={typing.amountText}
          onChange={(amounts) => onChange({ amounts })}
        />
        <Input.Wrapper label="Dated before" labelElement="div">
          <End
            label="Dated before"
            placeholder="Any date"
            value={criteria.before}
            read={typing.date}
            write={typing.dateText}
            onChange={(before) => onChange({ before })}
          />
        </Input.Wrapper>
        <RangeInput
          label="Transaction number"
          value={criteria.numbers}
          read={readNumber}
          write={String}
          onChange={(numbers) => onChange({ numbers })}
        />
        <RangeInput
          label="Post number"
          value={posts}
          read={readNumber}
          write={String}
          onChange={(range) => setPosts(range, since)}
        />
        {posts?.from !== undefined && posts.to === undefined && (
          <Checkbox
            mt={32}
            label="And the unposted"
            checked={since}
            onChange={(event) => setPosts(posts, event.currentTarget.checked)}
          />
        )}
      </SimpleGrid>
    </Paper>
  );
}
