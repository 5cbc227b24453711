import type { ByParticipant, Criteria, ParticipantId } from '@lek/domain';
import { links, shareOf, type ReportSection, type SummaryData } from '@lek/presenters';
import type { ReactElement } from 'react';
import { useFamily } from '../app/session.ts';
import { Amount, Standing } from '../parts/amount.tsx';
import { Panel } from '../parts/page.tsx';
import { PersonChip } from '../parts/person.tsx';
import classes from './summary.module.css';

const MOST_COLUMNS_UPRIGHT = 7;

/** Accounts, categories, debts and net worth down the side. The family and each person across. */
export function TotalsTable({ data: { report, criteria, areBalances } }: { data: SummaryData }): ReactElement {
  const shared = useFamily().participants.length > 1;
  const people = report.people.map(({ id }) => id);
  const columns: (ParticipantId | null)[] = people.length > 1 ? [null, ...people] : people;
  // A person's column is their part of the rows, which a second person among the criteria would contradict.
  const behind = (narrowing: Criteria, id: ParticipantId | null): ReturnType<typeof links.transactions> =>
    links.transactions({ ...criteria, ...narrowing, participantId: criteria.participantId ?? id ?? undefined });

  const row = (name: string, by: ByParticipant, narrowing?: Criteria): ReactElement => (
    <tr key={JSON.stringify([name, narrowing])} data-total={!narrowing || undefined}>
      <th scope="row" title={name}>
        {name}
      </th>
      {columns.map((id) => (
        <td key={id}>
          <Amount value={shareOf(by, id)} to={shareOf(by, id) === 0 ? undefined : behind(narrowing ?? {}, id)} />
        </td>
      ))}
    </tr>
  );
  const section = (title: string, { lines, by }: ReportSection): ReactElement | false =>
    lines.length > 0 && (
      <tbody>
        {row(title, by)}
        {lines.map((line) => row(line.name, line.by, line.narrowing))}
      </tbody>
    );

  return (
    <Panel flush>
      <div className={classes.scroller}>
        <table
          className={classes.table}
          aria-label="Totals"
          data-wide={columns.length > MOST_COLUMNS_UPRIGHT || undefined}
        >
          <thead>
            <tr>
              <td />
              {columns.map((id) => (
                <th key={id} scope="col">
                  {id === null ? 'Family' : <PersonChip id={id} maxWidth={120} />}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {row(areBalances ? 'Net worth' : 'Change in net worth', report.netWorth)}
            {shared && (
              <tr data-total>
                <th scope="row">Between us</th>
                {columns.map((id) => (
                  <td key={id}>{id !== null && <Standing wash={shareOf(report.wash, id)} to={behind({}, id)} />}</td>
                ))}
              </tr>
            )}
          </tbody>
          {section(areBalances ? 'Accounts' : 'Change in accounts', report.accounts)}
          {section('Income', report.income)}
          {section('Spending', report.expense)}
          {section('Neither income nor spending', report.equity)}
        </table>
      </div>
    </Panel>
  );
}
