import type { Criteria } from '@lek/domain';
import { createTransactionsPresenter, criteriaWords, links, UNPOSTED } from '@lek/presenters';
import { Button } from '@mantine/core';
import { IconChartBar, IconReceipt, IconSearchOff } from '@tabler/icons-react';
import type { ReactElement } from 'react';
import { useStore } from 'zustand';
import { useFamily, usePresenter, useSession } from '../app/session.ts';
import { CriteriaBar, useCriteria } from '../criteria/criteria-bar.tsx';
import { Empty } from '../parts/empty.tsx';
import { LinkButton } from '../parts/link.tsx';
import { Page, Panel } from '../parts/page.tsx';
import { TransactionListView } from './transaction-list.tsx';

function NoTransactions({ criteria }: { criteria: Criteria }): ReactElement {
  const { navigation, format, state } = useSession();
  const allPosted = useStore(state, ({ balances }) => balances.accounts.length > 0) && criteria.posts;
  const narrowed = criteriaWords({ ...criteria, posts: undefined }, useFamily(), format).length > 0;
  if (narrowed || (criteria.posts && criteria.posts.kind !== 'unposted')) {
    const wider = narrowed && criteria.posts ? { ...criteria, posts: undefined } : {};
    const widen = (
      <Button variant="default" onClick={() => navigation.setCriteria(wider)}>
        {narrowed && criteria.posts ? 'Look in all transactions' : 'Show everything'}
      </Button>
    );
    return <Empty icon={IconSearchOff} title="No transaction matches" action={widen} />;
  }
  const add = <LinkButton to={links.newTransaction()}>Enter a receipt</LinkButton>;
  return (
    <Empty
      icon={IconReceipt}
      title={allPosted ? 'Nothing is waiting to be posted' : 'No transactions yet'}
      action={add}
    >
      Enter what you spent, or import a file from your bank.{allPosted && ' Earlier transactions are under All.'}
    </Empty>
  );
}

export default function TransactionsScreen(): ReactElement {
  const { format } = useSession();
  const presenter = usePresenter(createTransactionsPresenter);
  const criteria = useCriteria(UNPOSTED);
  const count = useStore(presenter.count.state, (state) => state.data);
  const actions = (
    <LinkButton variant="default" to={links.summary(criteria)} leftSection={<IconChartBar size={16} />}>
      Add these up
    </LinkButton>
  );
  return (
    <Page
      title="Transactions"
      subtitle={
        count === undefined
          ? '\u00a0'
          : format.count(count, criteria.posts?.kind === 'unposted' ? 'unposted transaction' : 'transaction')
      }
      actions={actions}
      fill
    >
      <CriteriaBar searchesAll criteria={criteria} />
      <Panel flush fill>
        <TransactionListView list={presenter.list} empty={<NoTransactions criteria={criteria} />} />
      </Panel>
    </Page>
  );
}
