import { ACCOUNT_KINDS } from '@lek/domain';
import { ACCOUNT_KIND_WORDS, ownersOf, type FamilyForm, type NewAccount, type NewPerson } from '@lek/presenters';
import { ActionIcon, Anchor, Chip, Group, Input, NumberInput, Text, TextInput } from '@mantine/core';
import { IconX } from '@tabler/icons-react';
import { useState, type ReactElement } from 'react';
import { useStore } from 'zustand';
import { PersonDot } from '../parts/person.tsx';
import { WordSelect } from '../parts/word-select.tsx';
import classes from './start.module.css';

interface Props {
  form: FamilyForm;
  account: NewAccount;
  number: number;
  people: readonly NewPerson[];
}

function Owners({ form, account, people }: Omit<Props, 'number'>): ReactElement {
  const owners = ownersOf(account, people);
  const [unequal, setUnequal] = useState(Object.values(owners).some((weight) => weight > 1));
  const several = people.filter(({ key }) => owners[key]).length > 1;
  return (
    <Group gap={6} mih={28}>
      <Text size="sm" c="dimmed" mr={2}>
        {people.length === 0
          ? 'Its owners appear here once you have named them.'
          : unequal
            ? 'Parts owned by'
            : 'Owned by'}
      </Text>
      {people.map(({ key, name }, colour) =>
        unequal ? (
          <Group key={key} gap={6} mr="xs" wrap="nowrap" maw="100%">
            <PersonDot person={{ colour }} />
            <Text size="sm" truncate>
              {name}
            </Text>
            <NumberInput
              aria-label={`Parts owned by ${name}`}
              size="xs"
              w={56}
              flex="none"
              hideControls
              allowNegative={false}
              allowDecimal={false}
              value={owners[key] || ''}
              onChange={(weight) => form.setOwner(account.key, key, Number(weight))}
            />
          </Group>
        ) : (
          <Chip
            key={key}
            size="sm"
            variant="light"
            checked={Boolean(owners[key])}
            onChange={(owns) => form.setOwner(account.key, key, Number(owns))}
          >
            <Text span inherit truncate maw={200}>
              {name}
            </Text>
          </Chip>
        ),
      )}
      {several && !unequal && (
        <Anchor component="button" type="button" size="sm" ml={6} onClick={() => setUnequal(true)}>
          Not equally?
        </Anchor>
      )}
    </Group>
  );
}

export function AccountRow({ form, account, number, people }: Props): ReactElement {
  const { key, name, kind, balance } = account;
  const messages = useStore(form.state, (state) => state.messages);
  const messageAt = (field: string): string | undefined => messages[`account.${key}.${field}`];
  return (
    <div className={classes.account} role="group" aria-label={`Account ${number}`}>
      <TextInput
        label="Name"
        placeholder="Wallet, Checking, Visa…"
        autoComplete="off"
        autoFocus={name === ''}
        value={name}
        error={messageAt('name')}
        onChange={(event) => form.editAccount(key, { name: event.currentTarget.value })}
      />
      <WordSelect
        label="Kind"
        values={ACCOUNT_KINDS}
        words={ACCOUNT_KIND_WORDS}
        value={kind}
        onChange={(chosen) => form.editAccount(key, { kind: chosen })}
      />
      <TextInput
        label={kind === 'asset' ? 'Balance today' : 'Owed today'}
        placeholder="0"
        inputMode="decimal"
        autoComplete="off"
        styles={{ input: { textAlign: 'right' } }}
        value={balance}
        error={messageAt('balance')}
        onChange={(event) => form.editAccount(key, { balance: event.currentTarget.value })}
      />
      <ActionIcon mt={28} aria-label={`Remove account ${number}`} onClick={() => form.removeAccount(key)}>
        <IconX size={15} />
      </ActionIcon>
      <div className={classes.owners}>
        <Owners form={form} account={account} people={people} />
        {messageAt('owners') && (
          <Input.Error mt={4} role="alert">
            {messageAt('owners')}
          </Input.Error>
        )}
      </div>
    </div>
  );
}
