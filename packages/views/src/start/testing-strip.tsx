import { hashOf, mayResetServer, START_SCREEN } from '@lek/presenters';
import { IconFlask } from '@tabler/icons-react';
import type { ReactElement } from 'react';
import { useRootState } from '../app/root-context.ts';
import { ServerReset } from './server-reset.tsx';
import classes from './testing-strip.module.css';

/** Above every screen and dialog, so that nobody types real receipts into books that will be thrown away. */
export function TestingStrip(): ReactElement | null {
  const root = useRootState();
  const { testing, status, view } = root;
  if (!testing && !(status?.isCopy && view.name === 'ledger')) return null;
  const what = testing ? 'Testing database' : 'A copy of a backup';
  return (
    <aside className={classes.strip} aria-label={what}>
      <IconFlask size={15} aria-hidden />
      <span>
        <b>{what}</b>, not your {testing ? 'real' : 'usual'} ledger
      </span>
      {status && view.name !== 'start' && (
        <a href={hashOf({ screen: START_SCREEN })} data-screen-only>
          Change
        </a>
      )}
      {mayResetServer(root) && <ServerReset />}
    </aside>
  );
}
