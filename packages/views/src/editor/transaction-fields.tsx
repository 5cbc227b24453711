import { kindOf, type EntryKind, type Suggestions } from '@lek/presenters';
import { Button, Group, SegmentedControl } from '@mantine/core';
import { IconArrowsSplit, IconHistory } from '@tabler/icons-react';
import type { ReactElement } from 'react';
import { useStore } from 'zustand';
import { useFamily } from '../app/session.ts';
import { PersonPicker } from '../parts/pickers.tsx';
import { DateInput } from '../parts/typed-inputs.tsx';
import { DescriptionInput } from './description-input.tsx';
import classes from './editor.module.css';
import type { FieldProps } from './field-props.ts';
import { ItemGrid } from './item-grid.tsx';
import { addAndFocus } from './line-parts.tsx';
import { MovementGrid } from './movement-grid.tsx';
import { OneLine } from './one-line.tsx';

const KINDS: { value: EntryKind; label: string }[] = [
  { value: 'out', label: 'Spent' },
  { value: 'in', label: 'Received' },
  { value: 'transfer', label: 'Transfer' },
];

interface Props extends FieldProps {
  suggestions: Suggestions;
  disabled?: boolean;
  dateLabel?: string;
}

/** Every field of a transaction, as one line or as grids. */
export function TransactionFields({ suggestions, disabled, dateLabel = 'Date', ...props }: Props): ReactElement {
  const { form, fields, errors } = props;
  const model = useStore(fields.state, (state) => state.model);
  const alone = useFamily().participants.length < 2;
  const kind = kindOf(form);
  return (
    <fieldset className={classes.fields} disabled={disabled}>
      {!form.detailed && (
        <Group justify="space-between" gap="xs">
          <SegmentedControl size="xs" aria-label="Kind" data={KINDS} value={kind} onChange={fields.setKind} />
          <Group gap={4}>
            {model && model.items.length > 1 && (
              <Button
                size="compact-sm"
                variant="subtle"
                leftSection={<IconHistory size={15} />}
                onClick={fields.copyModel}
              >
                Use last time’s {model.items.length} items
              </Button>
            )}
            <Button
              size="compact-sm"
              variant="subtle"
              aria-keyshortcuts="Shift+Enter"
              leftSection={<IconArrowsSplit size={15} />}
              onClick={(event) =>
                addAndFocus(
                  event.currentTarget.form,
                  'items',
                  kind === 'transfer' ? fields.showDetails : fields.addItem,
                )
              }
            >
              {kind === 'transfer' ? 'More accounts or a fee' : 'Several items or accounts'}
            </Button>
          </Group>
        </Group>
      )}
      <div
        className={classes.line}
        data-head={form.detailed || undefined}
        data-short={(!form.detailed && (alone || kind === 'transfer')) || undefined}
      >
        <DateInput label={dateLabel} value={form.date} error={errors.date} onChange={(date) => fields.set({ date })} />
        <DescriptionInput value={form.description} suggestions={suggestions} error={errors.description} />
        {form.detailed ? (
          !alone && (
            <PersonPicker
              label="Made by"
              placeholder="Optional"
              value={form.byId}
              onChange={(byId) => fields.set({ byId })}
              onClear={() => fields.set({ byId: null })}
            />
          )
        ) : (
          <OneLine {...props} />
        )}
      </div>
      {form.detailed && <MovementGrid {...props} />}
      {form.detailed && <ItemGrid {...props} />}
    </fieldset>
  );
}
