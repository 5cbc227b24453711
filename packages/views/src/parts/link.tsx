import { hashOf, type Address } from '@lek/presenters';
import { Button, type ButtonProps, type ElementProps } from '@mantine/core';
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

export function LinkButton({ to, ...button }: { to: Address } & ButtonProps & ElementProps<'a'>): ReactElement {
  return <Button component="a" href={hashOf(to)} {...button} />;
}
