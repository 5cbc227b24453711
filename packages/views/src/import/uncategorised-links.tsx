import { createUncategorisedQuery, hashOf } from '@lek/presenters';
import { Button } from '@mantine/core';
import { IconTagOff } from '@tabler/icons-react';
import type { ReactElement } from 'react';
import { useStore } from 'zustand';
import { usePresenter } from '../app/session.ts';

/** A way into Items for each kind of imported row that still has no category. */
export function UncategorisedLinks(): ReactElement {
  const { data = [] } = useStore(usePresenter(createUncategorisedQuery).state);
  return (
    <>
      {data.map(({ category, count, to }) => (
        <Button
          key={category.id}
          component="a"
          href={hashOf(to)}
          variant="default"
          leftSection={<IconTagOff size={16} />}
        >
          {category.name} ({count})
        </Button>
      ))}
    </>
  );
}
