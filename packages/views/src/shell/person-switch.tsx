import { offered } from '@lek/presenters';
import { Button, Menu } from '@mantine/core';
import { IconCheck, IconChevronDown, IconUsers } from '@tabler/icons-react';
import type { ReactElement } from 'react';
import { useFamily, usePersonId, useSession } from '../app/session.ts';
import { PersonDot } from '../parts/person.tsx';

export function PersonSwitch(): ReactElement | null {
  const { showPerson } = useSession();
  const personId = usePersonId();
  const people = offered(useFamily().participants, personId);
  if (people.length < 2) return null;
  const shown = people.find((person) => person.id === personId);
  const label = shown ? `${shown.name}’s share` : 'Whole family';
  const tick = <IconCheck size={15} />;
  return (
    <Menu position="bottom-start" width={260}>
      <Menu.Target>
        <Button
          variant={shown ? 'light' : 'default'}
          size="xs"
          fz="sm"
          maw={320}
          aria-label={`Showing: ${label}`}
          leftSection={shown ? <PersonDot person={shown} /> : <IconUsers size={15} />}
          rightSection={<IconChevronDown size={14} />}
        >
          <span className="lek-truncate">{label}</span>
        </Button>
      </Menu.Target>
      <Menu.Dropdown mah="80dvh" style={{ overflowY: 'auto' }}>
        <Menu.Item leftSection={<IconUsers size={15} />} rightSection={!shown && tick} onClick={() => showPerson(null)}>
          Whole family
        </Menu.Item>
        <Menu.Divider />
        <Menu.Label>One person’s share</Menu.Label>
        {people.map((person) => (
          <Menu.Item
            key={person.id}
            leftSection={<PersonDot person={person} />}
            rightSection={person === shown && tick}
            onClick={() => showPerson(person.id)}
          >
            {person.name}
          </Menu.Item>
        ))}
      </Menu.Dropdown>
    </Menu>
  );
}
