import { hashOf, START_SCREEN } from '@lek/presenters';
import { IconFlask } from '@tabler/icons-react';
import type { ReactElement } from 'react';
import { useRootState } from './root-context.ts';
import classes from './testing-strip.module.css';

/** Above every screen and dialog, so that nobody types real receipts into books that will be thrown away. */
export function TestingStrip(): ReactElement | null {
  const { testing, status, view } = useRootState();
  if (!testing) return null;
  return (
    <aside className={classes.strip} aria-label="Testing database">
      <IconFlask size={15} aria-hidden />
      <span>
        <b>Testing database</b>, not your real ledger
      </span>
      {status && view.name !== 'start' && (
        <a href={hashOf({ screen: START_SCREEN })} data-screen-only>
          Change
        </a>
      )}
    </aside>
  );
}
