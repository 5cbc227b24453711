import { negate, type Money } from '@lek/domain';
import type { Effect } from '@lek/presenters';
import type { ReactElement } from 'react';
import { Amount, Standing } from '../parts/amount.tsx';
import { PersonChip } from '../parts/person.tsx';
import classes from './transactions.module.css';

const TITLES = { out: ['Paid', 'Their share'], in: ['Received', 'Their share'], mixed: ['Accounts', 'Net worth'] };

/** Each person's part in one transaction: what they paid, what was theirs to bear, and the difference. */
export function EffectsTable({ effects }: { effects: readonly Effect[] }): ReactElement {
  const figures = effects.flatMap(({ paid, borne }) => [paid, borne]);
  const way = figures.every((figure) => figure <= 0) ? 'out' : figures.every((figure) => figure >= 0) ? 'in' : 'mixed';
  const shown = (amount: Money): ReactElement => (
    <Amount value={way === 'out' ? negate(amount) : amount} flow={way === 'mixed'} />
  );
  return (
    <table className={classes.figures} aria-label="Who owes what">
      <thead>
        <tr>
          <th>Person</th>
          <th>{TITLES[way][0]}</th>
          <th>{TITLES[way][1]}</th>
          <th>Result</th>
        </tr>
      </thead>
      <tbody>
        {effects.map(({ participantId, paid, borne, wash }) => (
          <tr key={participantId}>
            <th scope="row">
              <PersonChip id={participantId} />
            </th>
            <td>{shown(paid)}</td>
            <td>{shown(borne)}</td>
            <td>
              <Standing wash={wash} />
            </td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}
