import {
  canKeepMine,
  describeSplit,
  editedItem,
  itemKey,
  nameIn,
  type ItemFields,
  type ItemsPresenter,
} from '@lek/presenters';
import { Alert, Button, Group, Stack, Text } from '@mantine/core';
import { IconAlertCircle } from '@tabler/icons-react';
import type { ReactElement } from 'react';
import { useStore } from 'zustand';
import { useFamily, useFormat } from '../app/session.ts';
import { ProblemAlert } from '../parts/progress.tsx';
import { itemName } from './item-name.tsx';

export function RefusedBatch({ presenter }: { presenter: ItemsPresenter }): ReactElement {
  const problem = useStore(presenter.saving.state, (state) => state.problem);
  const clashes = useStore(presenter.state, (state) => state.clashes);
  const [family, format] = [useFamily(), useFormat()];
  if (!problem || clashes.length === 0) return <ProblemAlert problem={problem} />;

  const words = ({ categoryId, split }: ItemFields): string =>
    `${nameIn(family.categories, categoryId)}, for ${describeSplit(split, family, format)}`;
  const keepable = clashes.some(canKeepMine);
  return (
    <Alert color="orange" flex="none" title="Nothing was saved" icon={<IconAlertCircle size={18} />}>
      <Stack gap="xs" style={{ overflowWrap: 'anywhere' }}>
        {problem.message}
        <Stack gap={4} mah={140} style={{ overflowY: 'auto' }}>
          {clashes.map(({ edit, now }) => (
            <Text key={itemKey(edit.row)} size="sm">
              <b>{itemName(edit.row)}</b>
              <br />
              Theirs: {now ? `${words(now)}, ${format.amount(now.amount)}` : 'no longer there'}
              <br />
              Yours: {words(editedItem(now ?? edit.row, edit))}
            </Text>
          ))}
        </Stack>
        <Group gap="xs">
          {keepable && (
            <Button size="xs" onClick={() => presenter.resolveClashes('mine')}>
              Keep mine
            </Button>
          )}
          <Button size="xs" variant="default" onClick={() => presenter.resolveClashes('theirs')}>
            {keepable ? 'Take theirs' : 'Leave it out'}
          </Button>
        </Group>
      </Stack>
    </Alert>
  );
}
