import type { ByParticipant, Criteria } from '@lek/domain';
import { inMonth, links, shareOf, type MonthReport, type Report, type SummaryData } from '@lek/presenters';
import { Text } from '@mantine/core';
import type { ReactElement } from 'react';
import { useFormat, usePersonId } from '../app/session.ts';
import { Amount } from '../parts/amount.tsx';
import { Panel } from '../parts/page.tsx';
import classes from './summary.module.css';

const MONTHS_SHOWN = 12;

/** Each category's months side by side, the latest first. */
export function MonthsTable({
  data: { report, criteria },
  months,
}: {
  data: SummaryData;
  months: readonly MonthReport[];
}): ReactElement {
  const format = useFormat();
  const personId = usePersonId();
  const shown = months.slice(-MONTHS_SHOWN).toReversed();

  const row = (
    name: string,
    pick: (report: Report) => ByParticipant | undefined,
    narrowing?: Criteria,
  ): ReactElement => (
    <tr key={name} data-total={!narrowing || undefined}>
      <th scope="row" title={name}>
        {name}
      </th>
      {shown.map(({ month, report: own }) => {
        const amount = shareOf(pick(own) ?? {}, personId);
        return (
          <td key={month}>
            <Amount
              value={amount}
              to={amount === 0 ? undefined : links.transactions({ ...inMonth(criteria, month), ...narrowing })}
            />
          </td>
        );
      })}
    </tr>
  );
  const section = (title: string, kind: 'income' | 'expense'): ReactElement => (
    <tbody>
      {row(title, (own) => own[kind].by)}
      {report[kind].lines.map(({ name, narrowing }) =>
        row(name, (own) => own[kind].lines.find((line) => line.name === name)?.by, narrowing),
      )}
    </tbody>
  );

  return (
    <>
      <Panel flush>
        <div className={classes.scroller}>
          <table className={classes.table} aria-label="Month by month" data-wide>
            <thead>
              <tr>
                <td />
                {shown.map(({ month }) => (
                  <th key={month} scope="col">
                    {format.shortMonth(month)}
                  </th>
                ))}
              </tr>
            </thead>
            <tbody>{row('Left over', (own) => own.leftOver)}</tbody>
            {section('Income', 'income')}
            {section('Spending', 'expense')}
          </table>
        </div>
      </Panel>
      {months.length > MONTHS_SHOWN && (
        <Text size="sm" c="dimmed">
          These are the latest {MONTHS_SHOWN} months. Choose another period for earlier ones.
        </Text>
      )}
    </>
  );
}
