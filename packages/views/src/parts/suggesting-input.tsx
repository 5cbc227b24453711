import { Combobox, TextInput, useCombobox, type TextInputProps } from '@mantine/core';
import { useEffect, useId, useState, type KeyboardEvent, type ReactElement, type ReactNode, type Ref } from 'react';
import classes from './parts.module.css';

export interface Suggestion {
  readonly key: string;
  readonly content: ReactNode;
  take(): void;
}

interface Props extends Omit<TextInputProps, 'onChange'> {
  onType: (text: string) => void;
  suggestions: readonly Suggestion[];
  /** The suggestion that Tab or Enter takes unless the arrows choose another. -1 for none. */
  preferred: number;
  /** The list closed with nothing taken. */
  onAbandon?: () => void;
  ref?: Ref<HTMLInputElement>;
}

/** A field with a list beneath it. Mantine's own take a suggestion on Enter only, and quick entry needs Tab to do it too. */
export function SuggestingInput({ onType, suggestions, preferred, onAbandon, onBlur, ...input }: Props): ReactElement {
  const [wanted, setWanted] = useState(false);
  const [arrowed, setArrowed] = useState<number | null>(null);
  const opened = wanted && suggestions.length > 0;
  const store = useCombobox({ opened, onOpenedChange: setWanted });
  const id = useId();
  const active = Math.min(arrowed ?? preferred, suggestions.length - 1);

  useEffect(() => {
    if (opened) document.getElementById(`${id}-${active}`)?.scrollIntoView({ block: 'nearest' });
  }, [opened, id, active]);

  function close(taken?: Suggestion): void {
    setWanted(false);
    setArrowed(null);
    if (taken) taken.take();
    else onAbandon?.();
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (event.nativeEvent.isComposing) return;
    if (event.key === 'ArrowDown' || event.key === 'ArrowUp') {
      event.preventDefault();
      const step = event.key === 'ArrowDown' ? 1 : -1;
      if (opened) setArrowed((Math.max(active, -step) + step + suggestions.length) % suggestions.length);
      setWanted(true);
    } else if (opened && event.key === 'Escape') {
      event.stopPropagation();
      close();
    } else if (opened && suggestions[active] && (event.key === 'Enter' || event.key === 'Tab')) {
      if (event.key === 'Enter') event.preventDefault();
      close(suggestions[active]);
    }
  }

  return (
    <Combobox
      store={store}
      position="bottom-start"
      width="max-content"
      shadow="md"
      keepMounted={false}
      onOptionSubmit={(key) => close(suggestions.find((one) => one.key === key))}
    >
      <Combobox.DropdownTarget>
        <TextInput
          {...input}
          role="combobox"
          autoComplete="off"
          aria-autocomplete="list"
          aria-expanded={opened}
          aria-controls={opened ? id : undefined}
          aria-activedescendant={opened && active >= 0 ? `${id}-${active}` : undefined}
          data-mantine-stop-propagation={opened || undefined}
          onClick={() => setWanted(true)}
          onKeyDown={onKeyDown}
          onChange={(event) => {
            setWanted(true);
            setArrowed(null);
            onType(event.currentTarget.value);
          }}
          onBlur={(event) => {
            close();
            onBlur?.(event);
          }}
        />
      </Combobox.DropdownTarget>
      <Combobox.Dropdown miw={220} maw="min(520px, 94vw)">
        <Combobox.Options id={id} aria-label="Suggestions" mah={280} style={{ overflowY: 'auto' }}>
          {suggestions.map(({ key, content }, index) => (
            <Combobox.Option
              key={key}
              id={`${id}-${index}`}
              value={key}
              className={classes.option}
              data-active={index === active || undefined}
              aria-selected={index === active}
            >
              {content}
            </Combobox.Option>
          ))}
        </Combobox.Options>
      </Combobox.Dropdown>
    </Combobox>
  );
}
