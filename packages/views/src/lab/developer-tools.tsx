import { hashOf } from '@lek/presenters';
import { Menu } from '@mantine/core';
import { IconCode, IconColumns3 } from '@tabler/icons-react';
import { lazy, Suspense, useState, type ReactNode } from 'react';
import { useRoot } from '../app/root-context.ts';

const SqlPanel = lazy(() => import('./sql-panel.tsx'));

/** The settings menu's items for developers, and the panel that one of them opens. Neither exists through a server. */
export function useDeveloperTools(): { items: ReactNode; panel: ReactNode } {
  const { hasHost } = useRoot();
  const [open, setOpen] = useState(false);
  if (!hasHost) return { items: null, panel: null };
  return {
    items: (
      <>
        <Menu.Label>For developers</Menu.Label>
        <Menu.Item component="a" href={hashOf({ screen: 'compare' })} leftSection={<IconColumns3 size={16} />}>
          Compare ORMs
        </Menu.Item>
        <Menu.Item leftSection={<IconCode size={16} />} onClick={() => setOpen(!open)}>
          {open ? 'Hide' : 'Show'} the SQL panel
        </Menu.Item>
      </>
    ),
    panel: <Suspense>{open && <SqlPanel onClose={() => setOpen(false)} />}</Suspense>,
  };
}
