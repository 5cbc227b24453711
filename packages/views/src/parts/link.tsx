import { hashOf, type Address } from '@lek/presenters';
import type { ReactElement, ReactNode } from 'react';
import classes from './parts.module.css';

/** A quiet link, for a name in a table. */
export function Link({ to, children }: { to: Address; children: ReactNode }): ReactElement {
  return (
    <a className={classes.link} href={hashOf(to)}>
      {children}
    </a>
  );
}
