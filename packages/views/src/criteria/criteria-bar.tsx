import { isOpen, MAX_DESCRIPTION_LENGTH, type Criteria } from '@lek/domain';
import { criteriaOr, criteriaWords } from '@lek/presenters';
import { Button, CloseButton, Group, Pill, SegmentedControl, Stack, TextInput } from '@mantine/core';
import { useDebouncedCallback } from '@mantine/hooks';
import { IconAdjustmentsHorizontal, IconSearch } from '@tabler/icons-react';
import { useState, type ReactElement } from 'react';
import { useAddress, useFamily, useSession } from '../app/session.ts';
import { PeriodPicker } from '../parts/period-picker.tsx';
import { MoreCriteria } from './more-criteria.tsx';

const SEARCH_PAUSE_MS = 120;
const STANDINGS = [
  { value: 'unposted', label: 'Unposted' },
  { value: 'posted', label: 'Posted' },
  { value: 'all', label: 'All' },
] as const;

/** The criteria in the address, or the screen's default. */
export function useCriteria(fallback: Criteria = {}): Criteria {
  return criteriaOr(fallback, useAddress().params);
}

function Search({ text, onChange }: { text: string; onChange: (text: string) => void }): ReactElement {
  const [typed, setTyped] = useState<string | null>(null);
  const sought = useAddress().params?.focus === 'search';
  const search = useDebouncedCallback((value: string) => {
    onChange(value);
    setTyped(null);
  }, SEARCH_PAUSE_MS);
  return (
    <TextInput
      role="searchbox"
      autoFocus={sought}
      aria-label="Search"
      placeholder="Search"
      autoComplete="off"
      maxLength={MAX_DESCRIPTION_LENGTH}
      flex="1 1 140px"
      leftSection={<IconSearch size={16} />}
      rightSection={text && <CloseButton size="sm" aria-label="Clear the search" onClick={() => onChange('')} />}
      value={typed ?? text}
      onChange={(event) => {
        setTyped(event.currentTarget.value);
        search(event.currentTarget.value);
      }}
    />
  );
}

interface Props {
  criteria: Criteria;
  /** A criterion that the screen itself fixes. */
  without?: 'accountId' | 'categoryId';
  /** A search looks among the posted too, unless the user has chosen otherwise. */
  searchesAll?: boolean;
}

/** Sets every criterion, in the address. */
export function CriteriaBar({ criteria, without, searchesAll }: Props): ReactElement {
  const { navigation, format } = useSession();
  const [unfolded, setUnfolded] = useState(false);
  const change = (part: Criteria): void => navigation.setCriteria({ ...criteria, ...part });
  const { posts } = criteria;
  const search = (text: string): void =>
    change(searchesAll && !navigation.address().params?.posts ? { text, posts: undefined } : { text });
  const plainPosts = !posts || posts.kind === 'unposted' || (posts.kind === 'posted' && isOpen(posts));
  const others = criteriaWords(
    { ...criteria, dates: undefined, text: undefined, posts: plainPosts ? undefined : posts },
    useFamily(),
    format,
  ).filter(({ part }) => part !== without);

  return (
    <Stack gap="xs" role="search" aria-label="Criteria" data-screen-only>
      <Group gap="xs">
        <Search text={criteria.text ?? ''} onChange={search} />
        <PeriodPicker value={criteria.dates} onChange={(dates) => change({ dates })} />
        <SegmentedControl
          aria-label="Posted or not"
          title="Posting locks transactions once the family has agreed on them"
          data={[...STANDINGS]}
          value={posts?.kind === 'since' ? 'all' : (posts?.kind ?? 'all')}
          onChange={(kind) => change({ posts: kind === 'all' ? undefined : { kind } })}
        />
        <Button
          variant={unfolded ? 'light' : 'default'}
          fw={500}
          px="sm"
          aria-expanded={unfolded}
          leftSection={<IconAdjustmentsHorizontal size={16} />}
          onClick={() => setUnfolded(!unfolded)}
        >
          Filters
        </Button>
      </Group>
      {unfolded && <MoreCriteria criteria={criteria} without={without} onChange={change} />}
      {others.length > 0 && (
        <Group gap={6}>
          {others.map(({ part, words }) => (
            <Pill
              key={part}
              size="md"
              fz="sm"
              bg="var(--lek-chosen)"
              withRemoveButton
              onRemove={() => change({ [part]: undefined })}
              removeButtonProps={{ 'aria-label': `Remove: ${words}`, 'aria-hidden': false, tabIndex: 0 }}
            >
              {words}
            </Pill>
          ))}
        </Group>
      )}
    </Stack>
  );
}
