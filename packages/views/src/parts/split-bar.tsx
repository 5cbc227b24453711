import type { PerParticipant } from '@lek/domain';
import { describeSplit, namesInSplit, splitParts } from '@lek/presenters';
import type { ReactElement } from 'react';
import { useFamily, useFormat } from '../app/session.ts';
import classes from './parts.module.css';
import { colourOf } from './person.tsx';

/** Weights, or amounts by their size, as a bar in people's colours. */
export function SplitBar({
  weights,
  width = 56,
}: {
  weights: PerParticipant<number>;
  width?: number | string;
}): ReactElement {
  const family = useFamily();
  const words = describeSplit(weights, family, useFormat());
  return (
    <span className={classes.splitBar} style={{ width }} role="img" aria-label={words} title={words}>
      {splitParts(weights, family).map(({ person, fraction }) => (
        <span key={person.id} style={{ flex: fraction * 100, background: colourOf(person) }} />
      ))}
    </span>
  );
}

/** The bar with its words beside it. `brief` leaves the proportions to the bar. */
export function SplitLabel({ weights, brief }: { weights: PerParticipant<number>; brief?: boolean }): ReactElement {
  const family = useFamily();
  const words = describeSplit(weights, family, useFormat());
  return (
    <span className={classes.chip} style={{ gap: 8 }} title={words}>
      <span aria-hidden style={{ display: 'flex' }}>
        <SplitBar weights={weights} width={30} />
      </span>
      <span className="lek-truncate">{brief ? namesInSplit(weights, family) : words}</span>
    </span>
  );
}
