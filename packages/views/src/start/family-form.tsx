import { currencyChoices, namedPeople, type FamilyForm } from '@lek/presenters';
import { ActionIcon, Button, Group, Select, SimpleGrid, Stack, TagsInput, Text, TextInput } from '@mantine/core';
import { IconPlus, IconX } from '@tabler/icons-react';
import { useEffect, useMemo, useRef, type KeyboardEvent, type ReactElement, type ReactNode } from 'react';
import { useStore } from 'zustand';
import { useRoot } from '../app/root-context.ts';
import { Panel } from '../parts/page.tsx';
import { PersonDot } from '../parts/person.tsx';
import { ProblemAlert } from '../parts/progress.tsx';
import { submitting } from '../parts/submitting.ts';
import { AccountRow } from './account-row.tsx';

function AddButton({ onClick, children }: { onClick: () => void; children: string }): ReactElement {
  return (
    <Button variant="subtle" size="compact-sm" w="fit-content" leftSection={<IconPlus size={15} />} onClick={onClick}>
      {children}
    </Button>
  );
}

function People({ form }: { form: FamilyForm }): ReactElement {
  const { people, messages } = useStore(form.state);
  return (
    <Panel title="Who is in the family?">
      <SimpleGrid cols={{ base: 1, xs: 2 }} spacing="xs" mb="xs">
        {people.map(({ key, name }, index) => (
          <TextInput
            key={key}
            aria-label={`Person ${index + 1}`}
            placeholder="Name"
            autoComplete="off"
            // The form starts with two rows, and any other has just been added.
            autoFocus={index !== 1}
            leftSection={<PersonDot person={{ colour: index }} />}
            rightSection={
              people.length > 1 && (
                <ActionIcon
                  size="sm"
                  tabIndex={-1}
                  aria-label={`Remove person ${index + 1}`}
                  onClick={() => form.removePerson(key)}
                >
                  <IconX size={14} />
                </ActionIcon>
              )
            }
            value={name}
            error={messages[`person.${key}`]}
            onChange={(event) => form.renamePerson(key, event.currentTarget.value)}
          />
        ))}
      </SimpleGrid>
      <AddButton onClick={form.addPerson}>Add a person</AddButton>
    </Panel>
  );
}

/** Enter in a field would otherwise create the ledger with one name in it. It moves to the next field instead. */
function moveOnAtEnter(event: KeyboardEvent<HTMLFormElement>): void {
  const field = event.target;
  if (
    event.key !== 'Enter' ||
    event.defaultPrevented ||
    event.nativeEvent.isComposing ||
    !(field instanceof HTMLInputElement)
  )
    return;
  event.preventDefault();
  const stops = [...event.currentTarget.querySelectorAll<HTMLElement>('input:not([type=hidden]), [type=submit]')];
  stops[stops.indexOf(field) + 1]?.focus();
}

interface Props {
  form: FamilyForm;
  action: string;
  choosesCurrency?: boolean;
  /** Stands beside the button. */
  children?: ReactNode;
}

export function FamilyFormView({ form, action, choosesCurrency, children }: Props): ReactElement {
  const { locale } = useRoot().environment;
  const state = useStore(form.state);
  const { messages } = state;
  const currencies = useMemo(() => currencyChoices(locale), [locale]);
  const element = useRef<HTMLFormElement>(null);
  useEffect(() => {
    if (Object.keys(messages).length > 0) element.current?.querySelector<HTMLElement>('[aria-invalid=true]')?.focus();
  }, [messages]);

  const currency = choosesCurrency && (
    <Select
      aria-label="Currency"
      size="xs"
      w={230}
      searchable
      selectFirstOptionOnChange
      allowDeselect={false}
      data={currencies}
      value={state.currency}
      onFocus={(event) => event.currentTarget.select()}
      onChange={(code) => code && form.setCurrency(code)}
    />
  );
  return (
    <form ref={element} aria-label="Your family" onKeyDown={moveOnAtEnter} onSubmit={submitting(form.submit)}>
      <Stack gap="sm">
        <People form={form} />
        <Panel title="Where is your money?" actions={currency}>
          <Stack gap="sm">
            {state.accounts.length === 0 && (
              <Text size="sm" c="dimmed">
                A wallet, a bank account, a card or a loan.
              </Text>
            )}
            {state.accounts.map((account, index) => (
              <AccountRow
                key={account.key}
                form={form}
                account={account}
                number={index + 1}
                people={namedPeople(state)}
              />
            ))}
            <AddButton onClick={form.addAccount}>Add an account</AddButton>
          </Stack>
        </Panel>
        <Panel title="What is it for?">
          <Stack gap="xs">
            <TagsInput
              label="Spending"
              placeholder="Add…"
              value={[...state.spending]}
              onChange={(spending) => form.set({ spending })}
            />
            <TagsInput
              label="Income"
              placeholder="Add…"
              value={[...state.income]}
              error={messages.categories}
              onChange={(income) => form.set({ income })}
            />
          </Stack>
        </Panel>
        <ProblemAlert problem={messages[''] ? { message: messages[''] } : null} />
        <Group justify="space-between">
          {children}
          <Button type="submit" size="md" ml="auto" loading={state.busy}>
            {action}
          </Button>
        </Group>
      </Stack>
    </form>
  );
}
