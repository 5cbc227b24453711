import { links, matching, offered, type Address } from '@lek/presenters';
import { useMantineColorScheme } from '@mantine/core';
import { createSpotlight, Spotlight } from '@mantine/spotlight';
import {
  IconArrowBackUp,
  IconArrowForwardUp,
  IconKeyboard,
  IconSearch,
  IconSunMoon,
  IconTag,
  IconUser,
  IconUsers,
  IconWallet,
  type Icon,
} from '@tabler/icons-react';
import { useEffect, useRef, useState, type ReactElement } from 'react';
import { useFamily, useSession } from '../app/session.ts';
import { SCREENS } from '../screens.ts';

const MOST_SHOWN = 9;

interface Command {
  readonly name: string;
  readonly icon: Icon;
  run(): unknown;
}

function useCommands(onShortcuts: () => void): Command[] {
  const { navigation, undo, showPerson } = useSession();
  const { participants, accounts, categories } = useFamily();
  const { toggleColorScheme } = useMantineColorScheme();
  const visit = (name: string, icon: Icon, address: Address): Command => ({
    name,
    icon,
    run: () => navigation.go(address),
  });
  const screens = SCREENS.filter(({ name, place }) => place !== 'linked' || name === 'new').toSorted(
    (left, right) => Number(right.name === 'new') - Number(left.name === 'new'),
  );
  return [
    ...screens.map(({ title, icon, name }) => visit(title, icon, { screen: name })),
    ...offered(accounts).map(({ id, name }) => visit(name, IconWallet, links.account(id))),
    ...offered(categories).map(({ id, name }) => visit(name, IconTag, links.category(id))),
    ...offered(participants).map(({ id, name }) => ({
      name: `Show ${name}’s share`,
      icon: IconUser,
      run: () => showPerson(id),
    })),
    { name: 'Show the whole family', icon: IconUsers, run: () => showPerson(null) },
    { name: 'Undo', icon: IconArrowBackUp, run: undo.undo },
    { name: 'Redo', icon: IconArrowForwardUp, run: undo.redo },
    { name: 'Switch between light and dark', icon: IconSunMoon, run: toggleColorScheme },
    { name: 'Keyboard shortcuts', icon: IconKeyboard, run: onShortcuts },
  ];
}

interface Props {
  opened: boolean;
  onClose: () => void;
  onShortcuts: () => void;
}

export function Commands({ opened, onClose, onShortcuts }: Props): ReactElement {
  const { navigation } = useSession();
  const [[store, spotlight]] = useState(createSpotlight);
  const [query, setQuery] = useState('');
  const found = matching(useCommands(onShortcuts), query).slice(0, MOST_SHOWN);
  if (query.trim())
    found.push({
      name: `Search transactions for “${query}”`,
      icon: IconSearch,
      run: () => navigation.go(links.search(query)),
    });

  const opener = useRef<Element | null>(null);
  useEffect(() => {
    if (!opened) return;
    opener.current = document.activeElement;
    spotlight.open();
  }, [opened, spotlight]);

  // Mantine would do this after the command has run, and take the caret from the screen that it opened.
  function returnFocus(): void {
    if (opener.current instanceof HTMLElement) opener.current.focus();
    opener.current = null;
  }

  return (
    <Spotlight.Root
      store={store}
      shortcut={null}
      query={query}
      onQueryChange={setQuery}
      onSpotlightClose={() => {
        returnFocus();
        onClose();
      }}
      returnFocus={false}
      overlayProps={{ backgroundOpacity: 0.4, blur: 0 }}
      transitionProps={{ duration: 0 }}
      attributes={{ content: { 'aria-label': 'Commands' } }}
    >
      <Spotlight.Search
        aria-label="Command"
        styles={{ input: { outline: 'none' } }}
        placeholder="A screen, an account, a person, or words to find"
        leftSection={<IconSearch size={18} />}
      />
      <Spotlight.ActionsList>
        {found.map(({ name, icon: Picture, run }, index) => (
          <Spotlight.Action
            key={index}
            label={name}
            leftSection={<Picture size={17} stroke={1.7} />}
            onClick={() => {
              returnFocus();
              run();
            }}
          />
        ))}
      </Spotlight.ActionsList>
    </Spotlight.Root>
  );
}
