import { signed, type FormReading, type Line } from '@lek/presenters';
import { ActionIcon, Button } from '@mantine/core';
import { IconPlus, IconX } from '@tabler/icons-react';
import type { ReactElement } from 'react';
import { flushSync } from 'react-dom';
import { useSession } from '../app/session.ts';
import { AmountInput } from '../parts/typed-inputs.tsx';

interface LineAmountProps {
  label: string;
  line: Line;
  reading: FormReading;
  error: string | undefined;
  onChange: (amount: string) => void;
}

/** An empty amount shows what it would take. */
export function LineAmount({ label, line, reading, error, onChange }: LineAmountProps): ReactElement {
  const { typing } = useSession();
  const taken = reading.amounts.of.get(line);
  return (
    <AmountInput
      quiet
      size="xs"
      aria-label={label}
      value={line.amount}
      placeholder={taken === undefined ? undefined : typing.amountText(signed(taken, line))}
      error={error}
      onChange={onChange}
    />
  );
}

export function RemoveLine({ label, onClick }: { label: string; onClick: () => void }): ReactElement {
  return (
    <ActionIcon size={30} aria-label={label} onClick={onClick}>
      <IconX size={15} />
    </ActionIcon>
  );
}

/** Adds a line, and puts the caret in it. */
export function addAndFocus(form: HTMLFormElement | null, lines: 'items' | 'movements', add: () => void): void {
  flushSync(add);
  form?.querySelector<HTMLElement>(`[data-lines=${lines}] tr:last-child input`)?.focus();
}

export function AddLine({
  lines,
  onAdd,
  children,
}: {
  lines: 'items' | 'movements';
  onAdd: () => void;
  children: string;
}): ReactElement {
  return (
    <Button
      size="compact-sm"
      variant="subtle"
      leftSection={<IconPlus size={14} />}
      onClick={(event) => addAndFocus(event.currentTarget.form, lines, onAdd)}
    >
      {children}
    </Button>
  );
}
