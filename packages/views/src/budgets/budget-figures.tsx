import { magnitude } from '@lek/domain';
import type { BudgetFigures, BudgetGroup, Format } from '@lek/presenters';
import type { ReactElement } from 'react';
import { useFormat } from '../app/session.ts';
import classes from './budgets.module.css';

export interface FiguresProps {
  figures: BudgetFigures;
  kind: BudgetGroup['kind'];
}

export const GROUP_WORDS = {
  expense: { title: 'Spending', actual: 'Spent', left: 'Left' },
  income: { title: 'Income', actual: 'Received', left: 'To come' },
};

export function isOverspent({ figures: { left }, kind }: FiguresProps): boolean {
  return kind === 'expense' && left !== null && left < 0;
}

export function leftInWords({ figures: { left }, kind }: FiguresProps, format: Format): string {
  if (left === null) return '';
  return left < 0 ? `${format.amount(magnitude(left))} ${kind === 'expense' ? 'over' : 'more'}` : format.amount(left);
}

export function Left(props: FiguresProps): ReactElement {
  return (
    <span className={classes.left} data-over={isOverspent(props) || undefined}>
      {leftInWords(props, useFormat())}
    </span>
  );
}

/** It repeats the figures beside it, so a screen reader passes over it. */
export function BudgetBar(props: FiguresProps): ReactElement | null {
  const { planned, filled } = props.figures;
  if (planned === null) return null;
  return (
    <span className={classes.bar} data-over={isOverspent(props) || undefined} aria-hidden>
      <span style={{ width: `${filled * 100}%` }} />
    </span>
  );
}
