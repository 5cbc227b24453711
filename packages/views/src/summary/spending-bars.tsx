import { negate, type Criteria, type Money, type ByParticipant } from '@lek/domain';
import { links, shareOf, type Report } from '@lek/presenters';
import { Text } from '@mantine/core';
import { Fragment, type ReactElement, type ReactNode } from 'react';
import { usePersonId } from '../app/session.ts';
import { Amount } from '../parts/amount.tsx';
import { Panel } from '../parts/page.tsx';
import { PersonChip } from '../parts/person.tsx';
import { SplitBar } from '../parts/split-bar.tsx';
import classes from './summary.module.css';

interface Bar {
  readonly name: ReactNode;
  readonly spent: Money;
  readonly by: ByParticipant;
  readonly criteria: Criteria;
}

/** Each bar has its figure beside it, so this chart is its own table. */
function Bars({ title, bars }: { title: string; bars: readonly Bar[] }): ReactElement {
  const longest = Math.max(1, ...bars.map(({ spent }) => spent));
  return (
    <Panel title={title}>
      {bars.length === 0 && (
        <Text size="sm" c="dimmed">
          Nothing was spent.
        </Text>
      )}
      <div className={classes.bars}>
        {bars.map(({ name, spent, by, criteria }, index) => (
          <Fragment key={index}>
            <span className="lek-truncate">{name}</span>
            <span>{spent > 0 && <SplitBar weights={by} width={`max(3px, ${(100 * spent) / longest}%)`} />}</span>
            <Amount value={spent} to={links.transactions(criteria)} />
          </Fragment>
        ))}
      </div>
    </Panel>
  );
}

interface Props {
  report: Report;
  criteria: Criteria;
}

export function SpendingByCategory({ report, criteria }: Props): ReactElement {
  const personId = usePersonId();
  const bars = report.expense.lines.map(({ name, by, narrowing }) => ({
    name,
    spent: negate(shareOf(by, personId)),
    by: personId ? { [personId]: shareOf(by, personId) } : by,
    criteria: { participantId: personId ?? undefined, ...criteria, ...narrowing },
  }));
  return <Bars title="Spending by category" bars={bars} />;
}

export function SpendingByPerson({ report, criteria }: Props): ReactElement {
  const bars = report.people.map(({ id }) => ({
    name: <PersonChip id={id} />,
    spent: negate(shareOf(report.expense.by, id)),
    by: { [id]: shareOf(report.expense.by, id) },
    criteria: { ...criteria, participantId: id },
  }));
  return <Bars title="Spending by person" bars={bars} />;
}
