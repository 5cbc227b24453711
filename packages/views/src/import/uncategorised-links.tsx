import { createUncategorisedQuery } from '@lek/presenters';
import { IconTagOff } from '@tabler/icons-react';
import type { ReactElement } from 'react';
import { useStore } from 'zustand';
import { usePresenter } from '../app/session.ts';
import { LinkButton } from '../parts/link.tsx';

/** A way into Items for each kind of imported row that still has no category. */
export function UncategorisedLinks(): ReactElement {
  const { data = [] } = useStore(usePresenter(createUncategorisedQuery).state);
  return (
    <>
      {data.map(({ category, count, to }) => (
        <LinkButton key={category.id} to={to} variant="default" leftSection={<IconTagOff size={16} />}>
          {category.name} ({count})
        </LinkButton>
      ))}
    </>
  );
}
