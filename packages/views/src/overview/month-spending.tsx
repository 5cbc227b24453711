import { links, monthPeriod, paramsOf, type Address, type YearInBrief } from '@lek/presenters';
import { Button, Text } from '@mantine/core';
import { Fragment, useState, type ReactElement } from 'react';
import { useFormat } from '../app/session.ts';
import { Amount } from '../parts/amount.tsx';
import { Empty } from '../parts/empty.tsx';
import { Link } from '../parts/link.tsx';
import { Panel } from '../parts/page.tsx';
import { SplitBar } from '../parts/split-bar.tsx';
import classes from './overview.module.css';

const SHOWN_AT_FIRST = 8;

export function MonthSpending({ year: { thisMonth, spent, categories } }: { year: YearInBrief }): ReactElement {
  const format = useFormat();
  const [all, setAll] = useState(false);
  const criteria = { dates: monthPeriod(thisMonth) };
  const itemsOf = (id: number | undefined): Address => ({ screen: 'category', id, params: paramsOf(criteria) });
  const total = (
    <Text component="div" fw={650}>
      <Amount value={spent} currency to={links.summary(criteria)} />
    </Text>
  );
  return (
    <Panel title="Spent this month" actions={total}>
      {categories.length === 0 && (
        <Empty title={`Nothing spent in ${format.month(thisMonth)} yet`}>Press N to enter a receipt.</Empty>
      )}
      <div className={classes.categories}>
        {categories
          .slice(0, all ? undefined : SHOWN_AT_FIRST)
          .map(({ name, narrowing: { categoryId }, amount, by, fraction }) => (
            <Fragment key={categoryId}>
              <div className="lek-truncate" title={name}>
                <Link to={itemsOf(categoryId)}>{name}</Link>
              </div>
              <SplitBar weights={by} width={`max(4px, ${fraction * 100}%)`} />
              <Amount value={amount} to={itemsOf(categoryId)} />
            </Fragment>
          ))}
      </div>
      {categories.length > SHOWN_AT_FIRST && (
        <Button size="compact-xs" variant="subtle" mt={8} ml={-7} aria-expanded={all} onClick={() => setAll(!all)}>
          {all ? 'Only the largest' : `All ${format.count(categories.length, 'category', 'categories')}`}
        </Button>
      )}
    </Panel>
  );
}
