import type { Criteria } from '@lek/domain';
import { createQuery, type Query } from '../loading/query.ts';
import { stopAll, type Presenter } from '../presenter.ts';
import type { Session } from '../session/session.ts';
import { createTransactionList, type TransactionList } from './transaction-list.ts';

export const UNPOSTED: Criteria = { posts: { kind: 'unposted' } };

export interface TransactionsPresenter extends Presenter {
  readonly list: TransactionList;
  readonly count: Query<number>;
}

export function createTransactionsPresenter(session: Session): TransactionsPresenter {
  function criteria(): Criteria {
    const asked = session.navigation.criteria(UNPOSTED);
    return { ...asked, participantId: asked.participantId ?? session.state.getState().personId ?? undefined };
  }
  const list = createTransactionList(session, criteria);
  const count = createQuery(session, {
    kinds: ['transaction', 'post'],
    input: criteria,
    load: async (wanted, options) => (await session.ledger.transactions.count({ criteria: wanted }, options)).count,
  });
  return { list, count, start: () => stopAll(list.start(), count.start()) };
}
