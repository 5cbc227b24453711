import { isLocalDate } from '@lek/domain';
import type { Reading } from '@lek/presenters';
import { ActionIcon, Popover, TextInput, type TextInputProps } from '@mantine/core';
import { IconCalendar } from '@tabler/icons-react';
import { lazy, Suspense, useState, type ReactElement, type Ref } from 'react';
import { useSession, useToday } from '../app/session.ts';
import classes from './parts.module.css';

const Calendar = lazy(() => import('./calendar.tsx'));

/** The value is the text as typed. A presenter reads it with `session.typing`. */
export interface TypedInputProps extends Omit<TextInputProps, 'value' | 'onChange'> {
  value: string;
  onChange: (text: string) => void;
  ref?: Ref<HTMLInputElement>;
}

/** Shows how the text is read. It does not complain of half a date while that is still being typed. */
function TypedInput({
  value,
  onChange,
  reading,
  error,
  onFocus,
  onBlur,
  description,
  ...rest
}: TypedInputProps & { reading: Reading<string> }): ReactElement {
  const [typing, setTyping] = useState(false);
  const problem = error ?? (typing ? undefined : reading.problem);
  return (
    <TextInput
      autoComplete="off"
      inputWrapperOrder={['label', 'input', 'description', 'error']}
      {...rest}
      value={value}
      error={problem}
      description={problem ? undefined : (reading.value ?? description)}
      onChange={(event) => {
        setTyping(true);
        onChange(event.currentTarget.value);
      }}
      onFocus={(event) => {
        event.currentTarget.select();
        onFocus?.(event);
      }}
      onBlur={(event) => {
        setTyping(false);
        onBlur?.(event);
      }}
    />
  );
}

/** With `quiet`, as in a grid, the reading is shown only where it differs from the text. */
export function AmountInput({ quiet, ...props }: TypedInputProps & { quiet?: boolean }): ReactElement {
  const { typing, format } = useSession();
  const { value, problem } = typing.amount(props.value);
  const shown = value !== undefined && !(quiet && typing.amountText(value) === props.value.trim());
  return (
    <TypedInput
      inputMode="decimal"
      classNames={{ input: classes.figureInput, description: classes.figureInput }}
      reading={{ value: shown ? format.currency(value) : undefined, problem }}
      {...props}
    />
  );
}

export function DateInput(props: TypedInputProps): ReactElement {
  const { typing, format } = useSession();
  const today = useToday();
  const [picking, setPicking] = useState(false);
  const { value, problem } = typing.date(props.value);
  const calendar = (
    <Popover
      opened={picking}
      onDismiss={() => setPicking(false)}
      position="bottom-start"
      withinPortal={false}
      floatingStrategy="fixed"
    >
      <Popover.Target>
        {/* Typing is quicker, so the keyboard passes over the calendar. */}
        <ActionIcon
          size="sm"
          tabIndex={-1}
          aria-label="Calendar"
          disabled={props.disabled}
          onClick={() => setPicking(!picking)}
        >
          <IconCalendar size={15} />
        </ActionIcon>
      </Popover.Target>
      <Popover.Dropdown p="xs" c="var(--mantine-color-text)">
        <Suspense>
          <Calendar
            value={value ?? today}
            onPick={(day) => {
              if (isLocalDate(day)) props.onChange(typing.dateText(day));
              setPicking(false);
            }}
          />
        </Suspense>
      </Popover.Dropdown>
    </Popover>
  );
  return (
    <TypedInput
      rightSection={calendar}
      rightSectionProps={{ style: { zIndex: picking ? 5 : 1 } }}
      reading={{ value: value && format.dateWithWeekday(value), problem }}
      {...props}
    />
  );
}
