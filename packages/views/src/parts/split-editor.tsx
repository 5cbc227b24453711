import type { Money, ParticipantId, Weights } from '@lek/domain';
import { describeSplit, equalWeights, inMode, likelySplitForm, offered, readSplit, withPart } from '@lek/presenters';
import { SPLIT_MODES, type SplitForm } from '@lek/presenters';
import { Button, Checkbox, Group, Input, Popover, SegmentedControl, Stack, Text, TextInput } from '@mantine/core';
import { useState, type KeyboardEvent, type ReactElement } from 'react';
import { useFamily, useSession } from '../app/session.ts';
import classes from './parts.module.css';
import { PersonChip } from './person.tsx';
import { SplitBar, SplitLabel } from './split-bar.tsx';

export const SPLIT_MODE_WORDS = { weights: 'Shares', percent: 'Percent', amounts: 'Amounts' };

interface EditorProps {
  value: SplitForm;
  onChange: (value: SplitForm) => void;
  /** What is being split. Without it, exact amounts are not offered. */
  amount?: Money;
  /** Offers to give it all to one person in a click. */
  onOnly?: (id: ParticipantId) => void;
}

export function SplitEditor({ value, onChange, amount, onOnly }: EditorProps): ReactElement {
  const session = useSession();
  const people = useFamily().participants.filter((person) => !person.archived || value.parts[person.id] !== undefined);
  const { value: weights, problem } = readSplit(value, amount, session);
  const modes = SPLIT_MODES.filter((mode) => mode !== 'amounts' || amount !== undefined || value.mode === 'amounts');
  return (
    <Stack gap="xs">
      <SegmentedControl
        size="xs"
        aria-label="Split by"
        value={value.mode}
        data={modes.map((mode) => ({ value: mode, label: SPLIT_MODE_WORDS[mode] }))}
        onChange={(mode) => onChange(inMode(value, mode, amount, session))}
      />
      <Stack gap={4} mah="40dvh" p={2} style={{ overflowY: 'auto' }}>
        {people.map((person) => {
          const text = value.parts[person.id] ?? '';
          return (
            <Group key={person.id} gap="xs" wrap="nowrap" fz="sm">
              {value.mode === 'weights' && (
                <Checkbox
                  size="xs"
                  tabIndex={-1}
                  aria-label={`Include ${person.name}`}
                  checked={Number(text) !== 0}
                  onChange={(event) => onChange(withPart(value, person.id, event.currentTarget.checked ? '1' : ''))}
                />
              )}
              <Group flex={1} miw={0}>
                <PersonChip id={person.id} />
              </Group>
              {onOnly && (
                <Button
                  size="compact-xs"
                  variant="subtle"
                  tabIndex={-1}
                  aria-label={`Only ${person.name}`}
                  onClick={() => onOnly(person.id)}
                >
                  Only
                </Button>
              )}
              <TextInput
                size="xs"
                w={84}
                aria-label={person.name}
                inputMode="decimal"
                autoComplete="off"
                data-autofocus={person === people[0] || undefined}
                classNames={{ input: classes.figureInput }}
                rightSection={value.mode === 'percent' && '%'}
                value={text}
                onFocus={(event) => event.currentTarget.select()}
                onChange={(event) => onChange(withPart(value, person.id, event.currentTarget.value))}
              />
            </Group>
          );
        })}
      </Stack>
      {weights ? <SplitBar weights={weights} width="100%" /> : <Input.Error role="alert">{problem}</Input.Error>}
    </Stack>
  );
}

interface PickerProps {
  /** Names the button, and with `showLabel` stands above it. */
  label: string;
  showLabel?: boolean;
  value: Weights | null;
  onChange: (value: Weights) => void;
  /** Offers to have no split at all. */
  onClear?: () => void;
  amount?: Money;
  placeholder?: string;
  error?: string;
  size?: 'xs' | 'sm';
}

/** A split as a field. It opens to the editor, and reports only a split that is whole and valid. */
export function SplitPicker(props: PickerProps): ReactElement {
  const { label, showLabel, value, onChange, onClear, amount, placeholder = 'Choose people', error, size } = props;
  const session = useSession();
  const family = useFamily();
  const [form, setForm] = useState<SplitForm | null>(null);
  const weights = form ? readSplit(form, amount, session).value : undefined;

  function choose(chosen: Weights | undefined): void {
    if (!chosen) return;
    onChange(chosen);
    setForm(null);
  }

  /** Someone who ticks a person and goes straight to Save means it, so only Escape discards. */
  function leave(): void {
    if (JSON.stringify(weights) !== JSON.stringify(value)) choose(weights);
    setForm(null);
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (event.key === 'Escape') setForm(null);
    else if (event.key === 'Enter' && event.target instanceof HTMLInputElement) choose(weights);
    else return;
    event.preventDefault();
    event.stopPropagation();
  }

  return (
    <Input.Wrapper label={showLabel && label} labelElement="div" error={error} miw={0}>
      <Popover
        opened={form !== null}
        onDismiss={leave}
        closeOnEscape={false}
        position="bottom-start"
        width={320}
        trapFocus
        returnFocus
      >
        <Popover.Target>
          <Input
            component="button"
            type="button"
            pointer
            size={size}
            aria-label={`${label}: ${value ? describeSplit(value, family, session.format) : placeholder}`}
            error={Boolean(error)}
            onKeyDown={(event) => {
              // In a form it acts as a select does: Space opens it, and Enter saves.
              if (event.key !== 'Enter' || event.shiftKey || !event.currentTarget.form) return;
              event.preventDefault();
              event.currentTarget.form.requestSubmit();
            }}
            onClick={() => (form ? leave() : setForm(likelySplitForm(value ?? {}, amount, session)))}
            styles={{ input: { display: 'flex', alignItems: 'center' } }}
          >
            {value ? (
              <SplitLabel weights={value} />
            ) : (
              <Text span inherit c="dimmed" truncate>
                {placeholder}
              </Text>
            )}
          </Input>
        </Popover.Target>
        <Popover.Dropdown p="sm" onKeyDown={onKeyDown}>
          {form && <SplitEditor value={form} onChange={setForm} amount={amount} onOnly={(id) => choose({ [id]: 1 })} />}
          <Group mt="sm" gap={6}>
            <Button size="xs" variant="default" onClick={() => choose(equalWeights(offered(family.participants)))}>
              Everyone
            </Button>
            {onClear && (
              <Button
                size="xs"
                variant="default"
                onClick={() => {
                  onClear();
                  setForm(null);
                }}
              >
                None
              </Button>
            )}
            <Button size="xs" ml="auto" disabled={!weights} onClick={() => choose(weights)}>
              Done
            </Button>
          </Group>
        </Popover.Dropdown>
      </Popover>
    </Input.Wrapper>
  );
}
