import { rowOf, type Suggestions } from '@lek/presenters';
import { Group, Text } from '@mantine/core';
import type { ReactElement } from 'react';
import { useStore } from 'zustand';
import { useFamily } from '../app/session.ts';
import { Amount } from '../parts/amount.tsx';
import { SuggestingInput } from '../parts/suggesting-input.tsx';

interface Props {
  value: string;
  suggestions: Suggestions;
  error: string | undefined;
}

export function DescriptionInput({ value, suggestions, error }: Props): ReactElement {
  const family = useFamily();
  const { found, completes } = useStore(suggestions.state);
  const options = found.map((last) => {
    const row = rowOf(last, family);
    const content = (
      <Group wrap="nowrap" gap="sm" miw={320}>
        <bdi className="lek-truncate">{last.description}</bdi>
        <Text span size="xs" c="dimmed" truncate flex={1}>
          {row.categories}
        </Text>
        <Amount value={row.amount} flow={row.isFlow} />
      </Group>
    );
    return { key: String(last.id), content, take: () => suggestions.take(last) };
  });
  return (
    <SuggestingInput
      label="Description"
      name="description"
      placeholder="Where, or what for"
      data-autofocus
      value={value}
      error={error}
      suggestions={options}
      preferred={completes ? 0 : -1}
      onType={suggestions.type}
      onBlur={suggestions.finish}
    />
  );
}
