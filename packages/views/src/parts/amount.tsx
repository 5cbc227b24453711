import type { Money } from '@lek/domain';
import { hashOf, type Address } from '@lek/presenters';
import type { ReactElement } from 'react';
import { useFormat } from '../app/session.ts';
import classes from './parts.module.css';

interface Props {
  value: Money;
  /** With the currency's symbol, for a headline figure. */
  currency?: boolean;
  /** A change: money coming in is green and has a plus. */
  flow?: boolean;
  /** The rows behind it. */
  to?: Address;
}

function Figure({ text, tone, to }: { text: string; tone?: 'faint' | 'good' | 'bad'; to?: Address }): ReactElement {
  const Tag = to ? 'a' : 'span';
  return (
    <Tag className={classes.amount} href={to && hashOf(to)} data-tone={tone}>
      {text}
    </Tag>
  );
}

export function Amount({ value, currency, flow, to }: Props): ReactElement {
  const format = useFormat();
  const text = currency ? format.currency(value) : flow ? format.signed(value) : format.amount(value);
  return <Figure text={text} tone={value === 0 ? 'faint' : flow && value > 0 ? 'good' : undefined} to={to} />;
}

/** Wash in plain words: "owes 2.00", "is owed 2.00" or "is square". */
export function Standing({ wash, to }: { wash: Money; to?: Address }): ReactElement {
  return <Figure text={useFormat().standing(wash)} tone={wash === 0 ? 'faint' : wash > 0 ? 'good' : 'bad'} to={to} />;
}
