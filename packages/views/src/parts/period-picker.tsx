import { monthOf, type LocalDate } from '@lek/domain';
import { monthPeriod, namedPeriods, steppedPeriod, type Period } from '@lek/presenters';
import { Button, Divider, Group, Popover, SimpleGrid } from '@mantine/core';
import { IconCalendar, IconChevronLeft, IconChevronRight } from '@tabler/icons-react';
import { useState, type ReactElement } from 'react';
import { useSession, useToday } from '../app/session.ts';
import { DateInput } from './typed-inputs.tsx';

interface Props {
  value: Period | undefined;
  onChange: (period: Period) => void;
}

function isSame(left: Period, right: Period): boolean {
  return left.from === right.from && left.to === right.to;
}

function OwnDates({ value = {}, onChange }: Props): ReactElement {
  const { typing } = useSession();
  const textOf = (date: LocalDate | undefined): string => (date ? typing.dateText(date) : '');
  const [texts, setTexts] = useState({ from: textOf(value.from), to: textOf(value.to) });
  const [from, to] = [typing.date(texts.from), typing.date(texts.to)];
  const backwards = from.value && to.value && from.value > to.value ? 'This is before the start' : undefined;
  return (
    <form
      onSubmit={(event) => {
        event.preventDefault();
        event.stopPropagation();
        onChange({ from: from.value, to: to.value });
      }}
    >
      <Group grow align="start" gap="xs">
        <DateInput
          size="xs"
          label="From"
          placeholder="The start"
          value={texts.from}
          onChange={(text) => setTexts({ ...texts, from: text })}
        />
        <DateInput
          size="xs"
          label="Up to"
          placeholder="The end"
          value={texts.to}
          error={backwards}
          onChange={(text) => setTexts({ ...texts, to: text })}
        />
      </Group>
      <Button type="submit" size="xs" mt="sm" fullWidth disabled={Boolean(from.problem ?? to.problem ?? backwards)}>
        Show these dates
      </Button>
    </form>
  );
}

export function PeriodPicker({ value = {}, onChange }: Props): ReactElement {
  const { format } = useSession();
  const today = useToday();
  const [opened, setOpened] = useState(false);
  const named = namedPeriods(today);
  const month = value.from && isSame(value, monthPeriod(monthOf(value.from))) && format.month(monthOf(value.from));
  const label = month || (named.find(({ period }) => isSame(period, value))?.name ?? format.period(value));
  const [earlier, later] = [steppedPeriod(value, -1), steppedPeriod(value, 1)];
  const choose = (period: Period): void => {
    setOpened(false);
    onChange(period);
  };

  return (
    <Button.Group>
      {earlier && (
        <Button variant="default" px={6} aria-label="Earlier period" onClick={() => onChange(earlier)}>
          <IconChevronLeft size={16} />
        </Button>
      )}
      <Popover
        opened={opened}
        onDismiss={() => setOpened(false)}
        position="bottom-start"
        width={320}
        trapFocus
        returnFocus
      >
        <Popover.Target>
          <Button
            variant="default"
            fw={500}
            px="sm"
            aria-label={`Period: ${label}`}
            leftSection={<IconCalendar size={16} />}
            onClick={() => setOpened(!opened)}
          >
            {label}
          </Button>
        </Popover.Target>
        <Popover.Dropdown p="sm">
          <SimpleGrid cols={2} spacing={4} verticalSpacing={2}>
            {named.map(({ name, period }) => (
              <Button
                key={name}
                size="xs"
                fz="sm"
                fw={500}
                justify="start"
                color={isSame(period, value) ? undefined : 'gray'}
                variant={isSame(period, value) ? 'light' : 'subtle'}
                onClick={() => choose(period)}
              >
                {name}
              </Button>
            ))}
          </SimpleGrid>
          <Divider my="xs" />
          <OwnDates value={value} onChange={choose} />
        </Popover.Dropdown>
      </Popover>
      {later && (
        <Button variant="default" px={6} aria-label="Later period" onClick={() => onChange(later)}>
          <IconChevronRight size={16} />
        </Button>
      )}
    </Button.Group>
  );
}
